// The package ships no types.
declare module 'd3-dsv' {
  export function autoType(row: Record<string, string>): object;
  export function csvParse(text: string, convert?: typeof autoType): object[];
}
