// The tags of a Vue or Svelte component where its framework is not installed, as in the editor.
// They are read as HTML, which is enough to check those that are written out.
import { bindingOf, findTags, type Tag } from '@quietzone/core/markup'
import { Names } from './names.ts'
import { inBraces, type FoundTag, type Prop, type Reading } from './reading.ts'
import { COMPUTED } from './tree.ts'

const BINDING = /^(?::|v-bind:?)/

/** An attribute's value in Svelte's braces, which may hold two more levels of them. */
const EXPRESSION = /(?<=\s[\w:|-]+=)\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})+\}/g

/** HTML would end the tag at the arrow of `onclick={() => …}`. Every offset stays true. */
function withQuotedExpressions(text: string): string {
  return text.replace(EXPRESSION, (code) => `${'"{'.padEnd(code.length - 1)}"`)
}

function readProp([typed, value]: Tag['attributes'][number], tag: Tag, isVue: boolean): Prop {
  const isComputed = isVue ? BINDING.test(typed) : `${typed}${value}`.includes('{')
  const name = typed.startsWith('{') ? '' : typed.replace(BINDING, '')
  return {
    name: name || undefined,
    value: isComputed ? COMPUTED : value,
    start: tag.start,
    end: tag.end,
  }
}

export function readPlainMarkup(text: string, isVue: boolean): Reading {
  const tags = findTags(isVue ? text : withQuotedExpressions(text), 'html')
    .filter(({ form }) => form === 'self-closing' || form === 'paired')
    .flatMap((tag): FoundTag[] => {
      const { name, start, end, content = '', attributes } = tag
      const source = bindingOf(name, text) ?? bindingOf('Barcode', text)
      if (source !== undefined && !source.startsWith('quietzone/')) return []
      const hasMarkup = tag.form === 'paired' && tag.content === undefined
      return [
        {
          name,
          start,
          end,
          framework: source === undefined ? undefined : isVue ? 'vue' : 'svelte',
          closingName: undefined,
          props: attributes.map((attribute) => readProp(attribute, tag, isVue)),
          content: hasMarkup || content.includes(isVue ? '{{' : '{') ? COMPUTED : content,
          contentRanges: [],
          writeProp: inBraces,
        },
      ]
    })
  return { tags, names: new Names([]), addImports() {} }
}
