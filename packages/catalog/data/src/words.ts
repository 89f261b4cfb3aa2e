// The few words that we add to a document, in its language.
import { DEFAULT_LOCALE } from './cells/locale.ts'

const NAMES = [
  'other',
  'contents',
  'download',
  'footnotes',
  'name',
  'price',
  'note',
  'tip',
  'important',
  'warning',
  'caution',
] as const

/** `download` has `%` where the file's name goes. */
export type Words = Record<(typeof NAMES)[number], string>

const NORWEGIAN = 'Annet|Innhold|Last ned %|Fotnoter|Navn|Pris|Merk|Tips|Viktig|Advarsel|Forsiktig'

/** In the order of `NAMES`, by language, or by language and script. */
const LANGUAGES: Record<string, string> = {
  cs: 'Ostatní|Obsah|Stáhnout %|Poznámky pod čarou|Název|Cena|Poznámka|Tip|Důležité|Varování|Pozor',
  da: 'Andet|Indhold|Hent %|Fodnoter|Navn|Pris|Bemærk|Tip|Vigtigt|Advarsel|Forsigtig',
  de: 'Sonstiges|Inhalt|% herunterladen|Fußnoten|Bezeichnung|Preis|Hinweis|Tipp|Wichtig|Warnung|Vorsicht',
  en: 'Other|Contents|Download %|Footnotes|Name|Price|Note|Tip|Important|Warning|Caution',
  es: 'Otros|Índice|Descargar %|Notas al pie|Nombre|Precio|Nota|Consejo|Importante|Advertencia|Precaución',
  fi: 'Muut|Sisällys|Lataa %|Alaviitteet|Nimi|Hinta|Huomautus|Vinkki|Tärkeää|Varoitus|Huomio',
  fr: 'Autres|Sommaire|Télécharger %|Notes|Nom|Prix|Remarque|Conseil|Important|Avertissement|Attention',
  it: 'Altro|Indice|Scarica %|Note|Nome|Prezzo|Nota|Suggerimento|Importante|Avvertenza|Attenzione',
  ja: 'その他|目次|% をダウンロード|脚注|品名|価格|注記|ヒント|重要|警告|注意',
  ko: '기타|목차|% 다운로드|각주|품명|가격|참고|팁|중요|경고|주의',
  nb: NORWEGIAN,
  nl: 'Overig|Inhoud|% downloaden|Voetnoten|Naam|Prijs|Opmerking|Tip|Belangrijk|Waarschuwing|Let op',
  no: NORWEGIAN,
  pl: 'Inne|Spis treści|Pobierz %|Przypisy|Nazwa|Cena|Uwaga|Wskazówka|Ważne|Ostrzeżenie|Przestroga',
  pt: 'Outros|Índice|Baixar %|Notas de rodapé|Nome|Preço|Nota|Dica|Importante|Aviso|Cuidado',
  ru: 'Прочее|Содержание|Скачать %|Сноски|Название|Цена|Примечание|Совет|Важно|Предупреждение|Осторожно',
  sv: 'Övrigt|Innehåll|Ladda ner %|Fotnoter|Namn|Pris|Obs|Tips|Viktigt|Varning|Var försiktig',
  tr: 'Diğer|İçindekiler|% dosyasını indir|Dipnotlar|Ad|Fiyat|Not|İpucu|Önemli|Uyarı|Dikkat',
  uk: 'Інше|Зміст|Завантажити %|Виноски|Назва|Ціна|Примітка|Порада|Важливо|Попередження|Обережно',
  'zh-Hans': '其他|目录|下载 %|脚注|名称|价格|说明|提示|重要|警告|注意',
  'zh-Hant': '其他|目錄|下載 %|註腳|名稱|價格|說明|提示|重要|警告|注意',
}

/** A language that we lack gets signs, or nothing. */
const SIGNS = '…||↓ %||||(i)|(i)|(!)|(!)|(!)'

export function wordsFor(locale: string = DEFAULT_LOCALE): Words {
  const { language, script } = new Intl.Locale(locale).maximize()
  const words = (LANGUAGES[language] ?? LANGUAGES[`${language}-${script}`] ?? SIGNS).split('|')
  return Object.fromEntries(NAMES.map((name, index) => [name, words[index]])) as Words
}

export function isEnglish(locale: string = DEFAULT_LOCALE): boolean {
  return /^en\b/.test(locale)
}
