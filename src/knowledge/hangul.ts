// How Korean names are written in Latin letters. A line holds the Hangul, its usual spellings (Revised Romanisation
// and custom, the commonest first), and then the rarer ones. These are McCune–Reischauer's without their marks, and
// personal choices; most are the usual spelling of another letter. A dash stands for no letter.

/** A syllable's first letter, in the order of Unicode. */
export const INITIALS = `
ㄱ | g k
ㄲ | kk gg k
ㄴ | n | l
ㄷ | d | t
ㄸ | tt dd | t d
ㄹ | r l | n -
ㅁ | m
ㅂ | b | p v
ㅃ | pp bb | p b
ㅅ | s sh
ㅆ | ss s
ㅇ | -
ㅈ | j | ch z
ㅉ | jj tch | j
ㅊ | ch | c
ㅋ | k kh | c
ㅌ | t th
ㅍ | p ph | f
ㅎ | h
`;

/** Its vowel, likewise. */
export const VOWELS = `
ㅏ | a ah | aa ar
ㅐ | ae ai | e ay ea
ㅑ | ya | ia
ㅒ | yae
ㅓ | eo u uh ou | o eu e ur oe
ㅔ | e eh | ae ei ey
ㅕ | yeo yu you | yo ye yeu yue yoo eo io
ㅖ | ye yeh yae | e ae yea
ㅗ | o oh | oo ou
ㅘ | wa ua oa
ㅙ | wae
ㅚ | oe oi | we wae
ㅛ | yo | you yue yu io
ㅜ | u oo | ou uh
ㅝ | wo weo | uo wu
ㅞ | we
ㅟ | wi wee ui
ㅠ | yu yoo you | u oo ue yue iu ew
ㅡ | eu | u ue
ㅢ | ui eui ee | i ei
ㅣ | i ee | y ie ea
`;

/** Its last letter, if it has one, likewise. */
export const FINALS = `
- | -
ㄱ | k g ck | c ng
ㄲ | k kk
ㄳ | k
ㄴ | n ne | nn l
ㄵ | n
ㄶ | n
ㄷ | t d
ㄹ | l r ll
ㄺ | k lg l
ㄻ | m
ㄼ | l
ㄽ | l
ㄾ | l
ㄿ | p
ㅀ | l
ㅁ | m
ㅂ | p b | m
ㅄ | p
ㅅ | t s | n
ㅆ | t
ㅇ | ng
ㅈ | t j
ㅊ | t ch
ㅋ | k
ㅌ | t
ㅍ | p
ㅎ | t h -
`;

/** Beginnings of syllables that have a further usual spelling as a whole. */
export const OPEN_SYLLABLES = `
우 | woo wu
이 | yi lee
`;

/** Family names, each with the spellings that its letters do not give, or that are commoner than theirs. */
export const FAMILY_NAMES = `
김 | kim
이 | lee yi rhee rhie ri li rhi
리 | ri lee yi rhee li
박 | park pak bahk
최 | choi chwe chey
정 | jung chung jong chong cheong
강 | kang khang
조 | cho
윤 | yoon
장 | jang chang
임 | lim rim rhim
림 | rim im yim
오 | oh
서 | seo so
신 | shin
권 | kwon
안 | ahn
유 | yoo ryu ryoo
류 | ryu yu yoo you lyu
전 | jeon chun jon chon cheon
고 | ko
문 | moon
양 | yang ryang
량 | ryang yang
배 | bae pae
백 | baek paik paek back
허 | heo hur her ho
노 | noh roh ro rho
로 | ro roh no noh
심 | shim
곽 | kwak
성 | sung song
주 | joo chu choo
우 | woo
구 | koo
나 | na ra rah la
라 | ra na
진 | jin chin
지 | ji chi
엄 | um om
천 | cheon chon
방 | bang pang
공 | kong
현 | hyun hyon
변 | byun pyon pyun
염 | yeom yom
여 | yeo yo
도 | do to
석 | seok sok
선 | sun son
설 | seol sol
길 | gil
연 | yeon yon
명 | myung myong
기 | ki
반 | ban pan
금 | keum kum
국 | kook
편 | pyeon pyon
봉 | bong pong
부 | boo pu
경 | kyung kyong
계 | kye
황보 | hwangbo
`;

/** The other family names, which are spelt as their letters are. */
export const PLAIN_FAMILY_NAMES = `
한 황 송 홍 손 남 하 차 민 채 원 함 추 소 마 위 표 왕 옥 육 인 맹 제 모 탁 어 은 용 예 사 가 복 태 목 형 피 두 감 음 빈 동 온 호
범 좌 팽 승 간 상 시 갈 단 견 당 화 창 옹 순 빙 종 풍 남궁 제갈 사공 선우 서문 독고 동방
`;
