/** What is wrong with a date as YYMMDD or YYYYMMDD, as a clause. Day 00 may mean "no day". */
export function dateFault(date: string, leastDay: 0 | 1 = 1): string | undefined {
  const format = date.length === 6 ? 'YYMMDD' : 'YYYYMMDD'
  const [month, day] = [date.slice(-4, -2), date.slice(-2)]
  if (Number(month) < 1 || Number(month) > 12) {
    return `there is no month ${month} (the date is written ${format})`
  }
  // Leap years repeat every 400 years, and a two-digit year is taken to be after 1999.
  const year = 2000 + (Number(date.slice(0, -4)) % 400)
  const days = new Date(Date.UTC(year, Number(month), 0)).getUTCDate()
  if (Number(day) >= leastDay && Number(day) <= days) return undefined
  return `month ${month} has no day ${day} (the date is written ${format})`
}
