/** The species that the name of a sheet, or a title, may give. It is matched in lower case. */
export const SPECIES =
  /\b(chinook|kings?|cohos?|silvers|sockeye|reds|chums?|pinks?|steelhead|grayling|pike|burbot|whitefish|walleye|cutthroat|rainbow|dolly varden|kokanee)\b/;
