import { expect, test } from 'vitest'
import { suitsVisitors } from './visitors.ts'

const TAG = '<Barcode type="qr" value="a b" text />'

test.each([
  'A barcode in prose',
  '# Title\n\n```barcode\nA\n```',
  `${TAG}\r\n\r\n${TAG}\n`,
  `Scan ${TAG}\nnow`,
  `| ${TAG} |\n| - |`,
])('visitors are enough for %j', (text) => expect(suitsVisitors(text)).toBe(true))

test.each([
  '```barcode-catalog\n```',
  `${TAG}\n*swallowed*`,
  `- ${TAG}\n  *swallowed*`,
  `a <code>${TAG}</code>`,
  `## In a heading ${TAG}`,
  `In a heading ${TAG}\n---`,
  'a <Barcode>paired</Barcode>',
  'a <Barcode value={"broken"} />',
  '| <Barcode value="a\\|b" /> |',
])('visitors are not enough for %j', (text) => expect(suitsVisitors(text)).toBe(false))
