declare module "@observablehq/runtime" {
  export interface Variable {
    define(name: string, inputs: string[], definition: (...inputs: never[]) => unknown): Variable;
  }
  export interface Module {
    variable(observed: true): Variable;
    value(name: string): Promise<unknown>;
  }
  export class Runtime {
    constructor(builtins: Record<string, unknown>, resolveGlobal: (name: string) => unknown);
    module(): Module;
  }
}
