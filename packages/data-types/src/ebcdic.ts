/** The single bytes of the EBCDIC code pages, as the character of each byte in turn. U+FFFF marks an unused byte. */

export type EbcdicName = 'cp037' | 'cp500' | 'cp1047' | 'cp930' | 'cp939';

const CONTROLS =
  '\x00\x01\x02\x03\x9c\x09\x86\x7f\x97\x8d\x8e\x0b\x0c\x0d\x0e\x0f' +
  '\x10\x11\x12\x13\x9d\x85\x08\x87\x18\x19\x92\x8f\x1c\x1d\x1e\x1f' +
  '\x80\x81\x82\x83\x84\x0a\x17\x1b\x88\x89\x8a\x8b\x8c\x05\x06\x07' +
  '\x90\x91\x16\x93\x94\x95\x96\x04\x98\x99\x9a\x9b\x14\x15\x9e\x1a';

const JAPANESE_CONTROLS =
  '\x00\x01\x02\x03\x9c\x09\x86\x7f\x97\x8d\x8e\x0b\x0c\x0d\uffff\uffff' +
  '\x10\x11\x12\x13\x9d\x85\x08\x87\x18\x19\x92\x8f\x1c\x1d\x1e\x1f' +
  '\x80\x81\x82\x83\x84\x0a\x17\x1b\x88\x89\x8a\x8b\x8c\x05\x06\x07' +
  '\x90\x91\x16\x93\x94\x95\x96\x04\x98\x99\x9a\x9b\x14\x15\x9e\x1a';

const CP037 =
  ' \xa0âäàáãåçñ¢.<(+|&éêëèíîïìß!$*);¬' +
  '-/ÂÄÀÁÃÅÇÑ¦,%_>?øÉÊËÈÍÎÏÌ`:#@\'="' +
  'Øabcdefghi«»ðýþ±°jklmnopqrªºæ¸Æ¤' +
  'µ~stuvwxyz¡¿ÐÝÞ®^£¥·©§¶¼½¾[]¯¨´×' +
  '{ABCDEFGHI\xadôöòóõ}JKLMNOPQR¹ûüùúÿ' +
  '\\÷STUVWXYZ²ÔÖÒÓÕ0123456789³ÛÜÙÚ\x9f';

const CP500 =
  ' \xa0âäàáãåçñ[.<(+!&éêëèíîïìß]$*);^' +
  '-/ÂÄÀÁÃÅÇÑ¦,%_>?øÉÊËÈÍÎÏÌ`:#@\'="' +
  'Øabcdefghi«»ðýþ±°jklmnopqrªºæ¸Æ¤' +
  'µ~stuvwxyz¡¿ÐÝÞ®¢£¥·©§¶¼½¾¬|¯¨´×' +
  '{ABCDEFGHI\xadôöòóõ}JKLMNOPQR¹ûüùúÿ' +
  '\\÷STUVWXYZ²ÔÖÒÓÕ0123456789³ÛÜÙÚ\x9f';

const CP1047 =
  ' \xa0âäàáãåçñ¢.<(+|&éêëèíîïìß!$*);^' +
  '-/ÂÄÀÁÃÅÇÑ¦,%_>?øÉÊËÈÍÎÏÌ`:#@\'="' +
  'Øabcdefghi«»ðýþ±°jklmnopqrªºæ¸Æ¤' +
  'µ~stuvwxyz¡¿Ð[Þ®¬£¥·©§¶¼½¾Ý¨¯]´×' +
  '{ABCDEFGHI\xadôöòóõ}JKLMNOPQR¹ûüùúÿ' +
  '\\÷STUVWXYZ²ÔÖÒÓÕ0123456789³ÛÜÙÚ\x9f';

const CP930 =
  ' ｡｢｣､･ｦｧｨｩ£.<(+|' +
  '&ｪｫｬｭｮｯ\uffffｰ\uffff!¥*);¬' +
  '-/abcdefgh\uffff,%_>?' +
  '[ijklmnop`:#@\'="' +
  ']ｱｲｳｴｵｶｷｸｹｺqｻｼｽｾ' +
  'ｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉr\uffffﾊﾋﾌ' +
  '~‾ﾍﾎﾏﾐﾑﾒﾓﾔﾕsﾖﾗﾘﾙ' +
  '^¢\\tuvwxyzﾚﾛﾜﾝﾞﾟ' +
  '{ABCDEFGHI\uffff\uffff\uffff\uffff\uffff\uffff' +
  '}JKLMNOPQR\uffff\uffff\uffff\uffff\uffff\uffff' +
  '$\uffffSTUVWXYZ\uffff\uffff\uffff\uffff\uffff\uffff' +
  '0123456789\uffff\uffff\uffff\uffff\uffff\x9f';

const CP939 =
  ' \uffff｡｢｣､･ｦｧｨ¢.<(+|' +
  '&ｩｪｫｬｭｮｯｰｱ!$*);¬' +
  '-/ｲｳｴｵｶｷｸｹ\uffff,%_>?' +
  'ｺｻｼｽｾｿﾀﾁﾂ`:#@\'="' +
  '\uffffabcdefghiﾃﾄﾅﾆﾇﾈ' +
  '\uffffjklmnopqrﾉﾊﾋﾌﾍﾎ' +
  '‾~stuvwxyzﾏﾐﾑ[ﾒﾓ' +
  '^£¥ﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝ]ﾞﾟ' +
  '{ABCDEFGHI\uffff\uffff\uffff\uffff\uffff\uffff' +
  '}JKLMNOPQR\uffff\uffff\uffff\uffff\uffff\uffff' +
  '\\\uffffSTUVWXYZ\uffff\uffff\uffff\uffff\uffff\uffff' +
  '0123456789\uffff\uffff\uffff\uffff\uffff\x9f';

export function ebcdicCharacters(name: EbcdicName): string {
  const controls = name === 'cp930' || name === 'cp939' ? JAPANESE_CONTROLS : CONTROLS;
  return controls + { cp037: CP037, cp500: CP500, cp1047: CP1047, cp930: CP930, cp939: CP939 }[name];
}
