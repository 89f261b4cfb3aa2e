const GS1 = '(01)09506000134352(17)271231(10)AB1'
const LINK = 'https://example.com/manual'

/** What each type starts with: a value, or the fields of a payload. */
export const SAMPLES = {
  'Links and text': { qr: LINK, datamatrix: 'SN-2048-A', aztec: LINK, pdf417: LINK },
  'Contacts, Wi-Fi and payments': {
    vcard: {
      first: 'Ada',
      last: 'Example',
      org: '',
      title: '',
      email: 'ada@example.com',
      phone: '+44 20 7946 0000',
      url: '',
      address: '',
    },
    wifi: { ssid: 'Guests', password: 'change-me-soon', security: '', hidden: '' },
    epc: {
      name: 'Example Ltd',
      iban: 'DE89 3704 0044 0532 0130 00',
      bic: '',
      amount: '25',
      reference: '',
      message: 'Invoice 42',
    },
  },
  Retail: {
    ean13: '4006381333931',
    ean8: '96385074',
    upca: '036000291452',
    upce: '02345673',
    isbn: '978-0-306-40615-7',
    issn: '0317-8471',
    gtin: '09506000134352',
    ean2: '12',
    ean5: '90000',
  },
  'Stock and industry': {
    code128: 'SKU-123456-XL',
    code39: 'BIN-042',
    'code39-ascii': 'bin-042',
    code93: 'BIN-042',
    itf: '12345678',
    itf14: '15400141288763',
    codabar: 'A40156B',
    industrial25: '123456',
    code11: '123-45',
    msi: '123456',
    pharmacode: '1234',
    postnet: '12345',
  },
  GS1: {
    'gs1-128': GS1,
    'gs1-datamatrix': GS1,
    'gs1-qr': GS1,
    'gs1-link': GS1,
    databar: '09506000134352',
    'databar-limited': '09506000134352',
    'databar-expanded': GS1,
  },
}
