import { costOfCommand, medianOf, millisecondsOf, node, studyOf, WITHOUT_SLOW_CELLS } from "./support.js";

const cost = (...args) => costOfCommand(".", "run", ...args);

export const COMMAND_ROWS = {
  async "`run` on Chena, slow cells aside, against `node -e 0`"() {
    const value = await medianOf(
      15,
      () => cost("notebooks/chena-1991.md", ...WITHOUT_SLOW_CELLS).time / millisecondsOf(() => node(["-e", "0"])),
    );
    return [{ value, most: 4, unit: "times" }];
  },
  async "`run` on 600,000 fish, against 60,000"() {
    const [small, large] = [studyOf(60_000), studyOf(600_000)];
    const { time, megabytes } = cost(large);
    return [
      { value: time / (await medianOf(3, () => cost(small).time)), most: 11, unit: "times" },
      { value: megabytes, most: 1000, unit: "MB" },
    ];
  },
};
