import bwipjs from 'bwip-js'

/** bwip-js's modules for a linear symbol, as 0 and 1 without light modules at the end. */
export function bwip(type: string, text: string, options = {}) {
  const [{ sbs }] = bwipjs.raw(type, text, options)
  const modules = sbs.map((width, index) => (index % 2 ? '0' : '1').repeat(width))
  return modules.join('').replace(/0+$/, '')
}

/** Whether bwip-js takes the text. */
export function bwipAccepts(type: string, text: string, options = {}) {
  try {
    bwipjs.raw(type, text, options)
    return true
  } catch (error) {
    if (String(error).includes('bwipp.')) return false
    throw error
  }
}
