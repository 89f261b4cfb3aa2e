/** The check of ISO 7064 that an IBAN or a creditor reference has as its third and fourth digit. */
export function passesModulo97(code: string): boolean {
  let remainder = 0
  for (const character of code.slice(4) + code.slice(0, 4)) {
    const value = parseInt(character, 36)
    remainder = (remainder * (value < 10 ? 10 : 100) + value) % 97
  }
  return remainder === 1
}

/** What is wrong with an IBAN in capitals and without spaces, as a clause. */
export function ibanFault(iban: string): string | undefined {
  if (!/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(iban)) {
    return 'an IBAN is two capital letters, two digits, and 11 to 30 capital letters or digits'
  }
  return passesModulo97(iban) ? undefined : 'the checksum of the IBAN is wrong'
}
