/** Watches an input for numbers, from which a browser drops a comma, so that "1,5" would be taken for 15. */
export function watchForComma(input: HTMLElement & { readonly value: string }) {
  let beforeComma: string | undefined;
  input.addEventListener("beforeinput", ({ data }) => {
    if (data === ",") beforeComma = input.value;
    else if (data && data.length > 1) beforeComma = /(.*),/.exec(data)?.[1]?.replaceAll(",", "");
  });
  return {
    /** Tells whether the value had a comma that was no thousands separator. */
    isAtFault(): boolean {
      const { value } = input;
      if (beforeComma === undefined || value === beforeComma || !value.startsWith(beforeComma)) {
        beforeComma = undefined;
        return false;
      }
      // Where the comma is the decimal sign, the browser has read it as a point.
      const rest = value.slice(beforeComma.length);
      return !rest.startsWith(".") && !(/^-?[1-9]\d*$/.test(beforeComma) && /^\d{3}(\.\d*)?$/.test(rest));
    },
    forget(): void {
      beforeComma = undefined;
    },
  };
}
