/** The digit that completes a GS1 key: weights 3, 1, 3, … from the right, modulo 10. */
export function checkDigit(digits: string): string {
  let sum = 0
  for (let index = digits.length - 1, weight = 3; index >= 0; index--, weight = 4 - weight) {
    sum += weight * Number(digits[index])
  }
  return String((10 - (sum % 10)) % 10)
}

/** Whether a number ends in its GS1 check digit. */
export function hasCheckDigit(digits: string): boolean {
  return digits.at(-1) === checkDigit(digits.slice(0, -1))
}
