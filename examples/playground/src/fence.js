/** A fence is trimmed and split at line ends, so some values are written as escapes. */
function escaped(value) {
  const hex = (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`
  return value.replaceAll('\\', '\\\\').replace(/^[ \t]|[ \t]$/g, hex)
}

/** The Markdown that gives the same barcode as `value`. */
export function toFence(type, value, isPayload) {
  const needsEscapes = !isPayload && /^[ \t]|[ \t]$/.test(value)
  const longest = Math.max(2, ...(value.match(/`+/g) ?? []).map((run) => run.length))
  const marker = '`'.repeat(longest + 1)
  const info = `barcode ${type}${needsEscapes ? ' escapes' : ''}`
  return `${marker}${info}\n${needsEscapes ? escaped(value) : value}\n${marker}`
}
