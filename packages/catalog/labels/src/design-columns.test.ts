import { describe, expect, test } from 'vitest'
import { withDesignColumns } from './design-columns.ts'

const found = (design, columns, options = {}) =>
  withDesignColumns({ design, ...options }, { columns: columns.split(',') })

describe('price', () => {
  test('finds the name and the price, however they are written, the likeliest first', () => {
    expect(found('price', 'Description,Retail_Price,Product-Name')).toMatchObject({
      title: '{Product-Name}',
      price: '{Retail_Price}',
    })
  })

  test('keeps what the options name', () => {
    const options = { title: 'a', price: 'b' }
    expect(found('price', 'name,price,a,b', options)).toMatchObject(options)
  })

  test.each([{ value: 'Name' }, { subtitle: 'name' }, { subtitle: '{name}' }])(
    'shows no column twice: %j',
    (options) => expect(found('price', 'name,price', options).title).toBe(''),
  )

  test('has a title beside another subtitle', () => {
    expect(found('price', 'name,price,size', { subtitle: 'size' }).title).toBe('{name}')
  })

  test('says what it lacks', () => {
    expect(() => found('price', 'name,cost')).toThrow(/like a price\. Set the option price .*cost/)
  })
})

test('asset has a name unless it has a subtitle, and needs no price', () => {
  expect(found('asset', 'name,price')).toEqual({ design: 'asset', title: '{name}' })
  expect(found('asset', 'name,room', { subtitle: 'room' }).title).toBe('')
})

describe('address', () => {
  test.each([
    ['name,company,street,zip,city', '{name}', '{company}\n{street}\n{zip} {city}'],
    ['surname,first name,city,state,zip', '{first name} {surname}', '{city} {state} {zip}'],
    ['company,country,address 2,address', '{company}', '{address}\n{address 2}\n{country}'],
  ])('finds its lines in %s', (columns, title, subtitle) => {
    expect(found('address', columns)).toMatchObject({ title, subtitle })
  })

  test('finds nothing for a subtitle that is given, and no company under a title', () => {
    expect(found('address', 'name,city', { subtitle: 'city' }).title).toBeUndefined()
    expect(found('address', 'a,company,city', { title: 'a' })).toMatchObject({
      title: 'a',
      subtitle: '{city}',
    })
  })

  test('says what it lacks, unless a title will do', () => {
    expect(() => found('address', 'name')).toThrow('a street or a city')
    expect(found('address', 'name', { title: 'name' }).subtitle).toBe('')
  })
})
