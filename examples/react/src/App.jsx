import { Barcode } from 'quietzone/react'
import { useState } from 'react'
import teas from './teas.csv?barcode&value=gtin&price={price:EUR}&sort=name&type=ean13'

export function App() {
  const [search, setSearch] = useState('')
  const found = teas.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()))
  return (
    <main>
      <header>
        <h1>Stock list</h1>
        <Barcode value="SHELF-A1" height="10mm" />
      </header>
      <label>
        Search{' '}
        <input type="search" value={search} onChange={(event) => setSearch(event.target.value)} />
      </label>
      <ul>
        {found.map((tea) => (
          <li key={tea.gtin}>
            <h2>{tea.name}</h2>
            <p>{tea.price}</p>
            <Barcode encoded={tea.barcode} />
          </li>
        ))}
      </ul>
    </main>
  )
}
