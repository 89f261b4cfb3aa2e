import { toSvg } from 'quietzone'
import 'quietzone/element'
import { toFence } from './fence.js'
import { SAMPLES } from './samples.js'

const [form, barcode, type, fields, warnings, fence, copy, save] = [
  'form',
  'quietzone-barcode',
  '#type',
  '#fields',
  '#warnings',
  '#fence',
  '#copy',
  '#save',
].map((selector) => document.querySelector(selector))

const samples = Object.assign({}, ...Object.values(SAMPLES))
const isPayload = () => typeof samples[type.value] === 'object'

function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties)
  element.append(...children)
  return element
}

/** The typed value; for a payload, a `name: value` line for each field that is filled in. */
function currentValue() {
  const inputs = [...fields.querySelectorAll('input')]
  if (!isPayload()) return inputs[0].value
  const filled = inputs.filter(({ value }) => value !== '')
  return filled.map(({ name, value }) => `${name}: ${value}`).join('\n')
}

function draw() {
  barcode.setAttribute('type', type.value)
  barcode.value = currentValue()
  warnings.textContent = barcode.warnings.join(' ')
  fence.textContent = toFence(type.value, barcode.value, isPayload())
  copy.textContent = 'Copy the fence'
  copy.disabled = save.disabled = barcode.error !== undefined
}

function showFields() {
  const sample = isPayload() ? samples[type.value] : { value: samples[type.value] }
  const labels = Object.entries(sample).map(([name, value]) =>
    create(
      'label',
      {},
      name,
      create('input', { name, value, autocomplete: 'off', spellcheck: false }),
    ),
  )
  fields.replaceChildren(...labels)
  draw()
}

for (const [label, group] of Object.entries(SAMPLES)) {
  type.append(create('optgroup', { label }, ...Object.keys(group).map((name) => new Option(name))))
}

form.addEventListener('submit', (event) => event.preventDefault())
type.addEventListener('change', showFields)
fields.addEventListener('input', draw)

copy.addEventListener('click', async () => {
  await navigator.clipboard.writeText(fence.textContent)
  copy.textContent = 'Copied'
})

save.addEventListener('click', () => {
  const svg = toSvg(barcode.value, { type: type.value })
  const href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`
  create('a', { href, download: `${type.value}.svg` }).click()
})

showFields()
