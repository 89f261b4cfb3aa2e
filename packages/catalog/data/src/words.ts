// The few words that we add to a document, in its language.
import { DEFAULT_LOCALE } from './cells/locale.ts'

const NAMES = [
  'index',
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
  'variant',
  'was',
  'code',
] as const

/** `download` has `%` where the file's name goes. */
export type Words = Record<(typeof NAMES)[number], string>

const NORWEGIAN =
  'Register|Annet|Innhold|Last ned %|Fotnoter|Navn|Pris|Merk|Tips|Viktig|Advarsel|Forsiktig|Variant|Før|Kode'

/** In the order of `NAMES`, by language, or by language and script. */
const LANGUAGES: Record<string, string> = {
  cs: 'Rejstřík|Ostatní|Obsah|Stáhnout %|Poznámky pod čarou|Název|Cena|Poznámka|Tip|Důležité|Varování|Pozor|Varianta|Dříve|Kód',
  da: 'Register|Andet|Indhold|Hent %|Fodnoter|Navn|Pris|Bemærk|Tip|Vigtigt|Advarsel|Forsigtig|Variant|Før|Kode',
  de: 'Register|Sonstiges|Inhalt|% herunterladen|Fußnoten|Bezeichnung|Preis|Hinweis|Tipp|Wichtig|Warnung|Vorsicht|Variante|Bisher|Code',
  en: 'Index|Other|Contents|Download %|Footnotes|Name|Price|Note|Tip|Important|Warning|Caution|Variant|Was|Code',
  es: 'Índice alfabético|Otros|Índice|Descargar %|Notas al pie|Nombre|Precio|Nota|Consejo|Importante|Advertencia|Precaución|Variante|Antes|Código',
  fi: 'Hakemisto|Muut|Sisällys|Lataa %|Alaviitteet|Nimi|Hinta|Huomautus|Vinkki|Tärkeää|Varoitus|Huomio|Malli|Ennen|Koodi',
  fr: 'Index|Autres|Sommaire|Télécharger %|Notes|Nom|Prix|Remarque|Conseil|Important|Avertissement|Attention|Variante|Avant|Code',
  it: 'Indice analitico|Altro|Indice|Scarica %|Note|Nome|Prezzo|Nota|Suggerimento|Importante|Avvertenza|Attenzione|Variante|Prima|Codice',
  ja: '索引|その他|目次|% をダウンロード|脚注|品名|価格|注記|ヒント|重要|警告|注意|種類|通常価格|コード',
  ko: '색인|기타|목차|% 다운로드|각주|품명|가격|참고|팁|중요|경고|주의|옵션|정가|코드',
  nb: NORWEGIAN,
  nl: 'Register|Overig|Inhoud|% downloaden|Voetnoten|Naam|Prijs|Opmerking|Tip|Belangrijk|Waarschuwing|Let op|Variant|Was|Code',
  no: NORWEGIAN,
  pl: 'Indeks|Inne|Spis treści|Pobierz %|Przypisy|Nazwa|Cena|Uwaga|Wskazówka|Ważne|Ostrzeżenie|Przestroga|Wariant|Poprzednio|Kod',
  pt: 'Índice remissivo|Outros|Índice|Baixar %|Notas de rodapé|Nome|Preço|Nota|Dica|Importante|Aviso|Cuidado|Variante|Antes|Código',
  ru: 'Алфавитный указатель|Прочее|Содержание|Скачать %|Сноски|Название|Цена|Примечание|Совет|Важно|Предупреждение|Осторожно|Вариант|Старая цена|Код',
  sv: 'Register|Övrigt|Innehåll|Ladda ner %|Fotnoter|Namn|Pris|Obs|Tips|Viktigt|Varning|Var försiktig|Variant|Tidigare|Kod',
  tr: 'Dizin|Diğer|İçindekiler|% dosyasını indir|Dipnotlar|Ad|Fiyat|Not|İpucu|Önemli|Uyarı|Dikkat|Seçenek|Eski fiyat|Kod',
  uk: 'Покажчик|Інше|Зміст|Завантажити %|Виноски|Назва|Ціна|Примітка|Порада|Важливо|Попередження|Обережно|Варіант|Стара ціна|Код',
  'zh-Hans': '索引|其他|目录|下载 %|脚注|名称|价格|说明|提示|重要|警告|注意|规格|原价|条码',
  'zh-Hant': '索引|其他|目錄|下載 %|註腳|名稱|價格|說明|提示|重要|警告|注意|規格|原價|條碼',
}

/** A language that we lack gets signs, or nothing. */
const SIGNS = 'A–Z|…||↓ %||||(i)|(i)|(!)|(!)|(!)|||'

const ENGLISH = { language: 'en', script: 'Latn' }

export function wordsFor(locale: string = DEFAULT_LOCALE): Words {
  // The first use of Intl costs a millisecond, which most runs are spared.
  const { language, script } = isEnglish(locale) ? ENGLISH : new Intl.Locale(locale).maximize()
  const words = (LANGUAGES[language] ?? LANGUAGES[`${language}-${script}`] ?? SIGNS).split('|')
  return Object.fromEntries(NAMES.map((name, index) => [name, words[index]])) as Words
}

export function isEnglish(locale: string = DEFAULT_LOCALE): boolean {
  return /^en\b/.test(locale)
}
