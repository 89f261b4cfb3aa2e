import bwipjs from 'bwip-js'

/** bwip-js's modules for a linear symbol, as 0 and 1 without light modules at the end. */
export function bwip(type: string, text: string, options = {}) {
  const [{ sbs }] = bwipjs.raw(type, text, options)
  const modules = sbs.map((width, index) => (index % 2 ? '0' : '1').repeat(width))
  return modules.join('').replace(/0+$/, '')
}

/** Why bwip-js refuses the text, if it does. */
export function bwipRefusal(type: string, text: string, options = {}) {
  try {
    bwipjs.raw(type, text, options)
    return undefined
  } catch (error) {
    if (String(error).includes('bwipp.')) return String(error)
    throw error
  }
}
