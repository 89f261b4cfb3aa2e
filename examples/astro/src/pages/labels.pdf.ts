import { getCollection } from 'astro:content'
import { toLabels } from 'quietzone/print'

export async function GET() {
  const pdf = toLabels(await getCollection('products'), {
    stock: 'avery-l7160',
    design: 'price',
    type: 'gtin',
    value: 'gtin',
    title: 'name',
    price: 'price:EUR',
  })
  return new Response(new Uint8Array(pdf), { headers: { 'content-type': 'application/pdf' } })
}
