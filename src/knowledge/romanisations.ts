/** Spellings in Latin letters of one surname, syllable or name element. A spelling may stand on several lines. */
export const ROMANISATIONS = `
# Korean surnames
Kim | Gim
Lee | Yi | Rhee | Ri | I | Rhie | Li
Park | Pak | Bak | Bahk
Choi | Choe | Chwe
Jung | Jeong | Chung | Jong | Chong | Cheong
Kang | Gang
Cho | Jo | Joh
Yoon | Yun | Youn
Jang | Chang
Lim | Im | Rim | Yim
Oh | O
Seo | Suh | So
Shin | Sin
Kwon | Gwon | Kweon
Ahn | An
Yoo | Yu | Ryu | Ryoo | You
Jeon | Jun | Chun | Jon | Chon | Cheon
Ko | Go | Koh | Goh
Moon | Mun
Son | Sohn
Yang | Ryang
Bae | Pae
Baek | Paik | Paek | Baik | Back
Heo | Huh | Hur | Ho
Noh | No | Roh | Ro
Shim | Sim
Kwak | Gwak
Sung | Seong | Song
Joo | Ju | Chu
Woo | U | Wu
Koo | Ku | Gu | Goo
Na | Ra | Rah
Ji | Chi | Jee
Um | Eom | Om
Byun | Byeon | Pyon
Yeom | Yum
Choo | Chu
Suk | Seok | Sok
Sun | Seon | Son
Seol | Sul | Sol
Gil | Kil
Ki | Gi | Kee
Bang | Pang
Kong | Gong
Kook | Kuk | Guk | Gook
Keum | Geum | Kum
Maeng | Meng
# Korean syllables of given names
Hyun | Hyeon | Hyon
Young | Yeong | Yong
Kyung | Gyeong | Kyong | Kyeong | Kyoung | Gyung
Myung | Myeong | Myong | Myoung
Byung | Byeong | Pyong | Byoung
Hyung | Hyeong | Hyong | Hyoung
Hyuk | Hyeok | Hyok
Chul | Cheol | Chol
Hee | Hui | Hi
Soo | Su
Hoon | Hun
Joon | Jun | June
Soon | Sun
Sook | Suk
Wook | Uk | Ook
Woong | Ung
Woon | Un
Won | Weon
Kyu | Gyu | Kyoo
Kwang | Gwang
Kwan | Gwan
Keun | Geun | Kun
Kun | Geon | Gun | Keon
Kyun | Gyun
Seung | Sung
Eun | Un
Eui | Ui
Bum | Beom | Bom
Duk | Deok | Dok
Dong | Tong
Doo | Du
Jin | Chin
Joong | Jung
Sub | Seop | Sup | Seob
Sik | Shik
Si | Shi
Yeon | Yun | Yon | Youn
Yeol | Yul | Ryul | Ryeol
Ah | A
Mi | Mee
Bin | Been
Hyeok | Hyuck
# Chinese surnames: pinyin, then Wade-Giles, Cantonese and Hokkien
Wang | Wong | Ong
Li | Lee | Lei
Zhang | Chang | Cheung | Teo
Liu | Lau | Liew
Chen | Chan | Tan
Yang | Yeung | Yeo
Huang | Wong | Hwang | Ng
Zhao | Chao | Chiu
Wu | Ng | Goh
Zhou | Chou | Chow
Xu | Hsu | Tsui | Hui
Sun | Suen
Zhu | Chu
Hu | Wu
Guo | Kuo | Kwok
He | Ho
Gao | Kao | Ko
Lin | Lam | Lim
Luo | Lo | Law
Zheng | Cheng
Liang | Leung | Leong
Xie | Hsieh | Tse
Song | Sung
Tang | Tong
Deng | Teng | Tang
Feng | Fung
Cao | Tsao | Tso
Zeng | Tseng | Tsang
Xiao | Hsiao | Siu
Cai | Tsai | Choi | Chua
Pan | Poon
Yuan | Yuen
Dong | Tung
Ye | Yeh | Yip | Ip
Jiang | Chiang
Su | So
Lu | Lo | Lui
Du | Tu | To
Tan | Tam
Liao | Liu
Qiu | Chiu | Yau
Zhong | Chung
Mai | Mak
Li | Lai
Mo | Mok
Jin | Chin | Kam
Cui | Tsui
# Arabic name elements
Al | El | Ul
Abd | Abdul | Abdel | Abdal | Abdoul | Abdu
Abu | Abou | Abo
Bin | Ben | Ibn
Bint | Bent
Ould | Wald
Din | Dine | Deen | Eddine | Eddin | Uddin | Aldin
Allah | Ullah | Ellah
Rahman | Rahmane | Rehman
Rahim | Raheem
Aziz | Azeez
Hamid | Hameed
Haj | Hajj | Hadj | Hag
Sheikh | Cheikh | Shaikh | Shaykh
Sayed | Sayyid | Sayyed | Seyed
Nour | Nur | Noor
Saif | Seif | Sayf
`;
