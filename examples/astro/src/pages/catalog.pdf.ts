import { getCollection } from 'astro:content'
import { toCatalog } from 'quietzone/print'

export async function GET() {
  const pdf = await toCatalog(await getCollection('products'), {
    type: 'gtin',
    value: 'gtin',
    title: 'name',
    price: 'price:EUR',
    image: 'photo',
    group: 'kind',
    sort: 'kind,name',
    accent: '#1f5c4a',
  })
  return new Response(new Uint8Array(pdf), { headers: { 'content-type': 'application/pdf' } })
}
