/** The types that packages/bwip adds, so that a program without them is told how to get them. */
export const RARE_NAMES = `auspost azteccodecompact aztecrune bc412 channelcode
codablockf code16k code49 codeone coop2of5 d3aqr daft databarexpandedcomposite
databarexpandedstackedcomposite databarlimitedcomposite databaromnicomposite
databarstackedcomposite databarstackedomnicomposite databartruncated databartruncatedcomposite
datalogic2of5 dotcode ean13composite ean14 ean8composite flattermarken gs1128composite gs1cc
gs1dotcode gs1northamericancoupon hanxin hibcazteccode hibccodablockf
hibcmicropdf417 hibcpdf417 iata2of5 identcode japanpost kix leitcode mailmark mands matrix2of5
maxicode micropdf417 onecode pdf417compact pharmacode2 planet plessey posicode raw royalmail
symbol telepen telepennumeric ultracode upcacomposite upcecomposite`
