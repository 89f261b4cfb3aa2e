// Code 128's FNC1 to FNC4. No character stands for them, so once their escapes are resolved they
// are in a value as four of Unicode's noncharacters, which are set aside for such internal use.
const BEFORE_FIRST = 0xfdd0

export const FUNCTIONS: RegExp = /[\ufdd1-\ufdd4]/g

export const functionCharacter = (number: number): string =>
  String.fromCharCode(BEFORE_FIRST + number)
export const functionNumber = (character: string): number => character.charCodeAt(0) - BEFORE_FIRST

export const FNC1: string = functionCharacter(1)
export const FNC3: string = functionCharacter(3)
export const FNC4: string = functionCharacter(4)

/** Names them as scanner manuals do: `<FNC3>SET`. */
export function spellFunctions(text: string): string {
  return text.replace(FUNCTIONS, (found) => `<FNC${functionNumber(found)}>`)
}
