// A code block in finished HTML, as the fence that it once was.
import { CATALOG_OPTIONS } from '@quietzone/catalog'
import { BarcodeError, OPTIONS, quote } from '@quietzone/core'
import type { CodeBlock } from './parse-page.ts'

/** What generators and highlighters put on a code block themselves. */
const THEIRS = /^(class|style|tabindex|translate|dir|lang|role|aria-.*)$/
const OURS = new Set(
  ['each', ...Object.keys(OPTIONS), ...Object.keys(CATALOG_OPTIONS)].map((name) =>
    name.toLowerCase(),
  ),
)

function recipe({ language }: CodeBlock): string {
  const option = language === 'barcode' ? 'type="ean13"' : 'src="products.csv" value="sku"'
  return (
    `In MkDocs, turn on attr_list and begin the fence with \`\`\`{.${language} ${option}}. In Hugo, ` +
    `begin it with \`\`\`${language} {${option}}, and add the render hook from the manual's page ` +
    `on generators. In Jekyll, put {: ${option}} on the line after the fence.`
  )
}

function asWord(name: string, value: string): string {
  if (value === '' || value === name) return name
  const mark = ['"', "'"].find((one) => !value.includes(one))
  if (mark) return `${name}=${mark}${value}${mark}`
  throw new BarcodeError(
    'invalid-syntax',
    `The option ${name}, ${quote(value)}, holds both kinds of quote. Use a <Barcode> tag.`,
  )
}

/**
 * What followed the fence's name.
 * @throws {BarcodeError} If the generator may have dropped it.
 */
export function infoOf(block: CodeBlock): string {
  if (block.inline) {
    throw new BarcodeError(
      'invalid-syntax',
      `The generator took this fence for inline code. Put the value on a line of its own. ${recipe(block)}`,
    )
  }
  const options = Object.entries(block.attributes).flatMap(([given, value]) => {
    const name = given.replace(/^data-/, '')
    const isOurs = name === given ? !THEIRS.test(name) : OURS.has(name.replaceAll('-', ''))
    return isOurs ? [[name, value] as const] : []
  })
  const needed = block.language === 'barcode' ? ['type'] : ['src', 'range']
  if (options.some(([name, value]) => needed.includes(name) && value !== '')) {
    return options.map(([name, value]) => asWord(name, value)).join(' ')
  }
  throw new BarcodeError(
    'invalid-syntax',
    `This fence has no ${needed[0]}, and the generator may have dropped it with the other words ` +
      `after ${block.language}. Give it as an attribute. ${recipe(block)}`,
  )
}
