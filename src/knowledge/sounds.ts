/**
 * Hangul and kana write a foreign name by its sound. A line holds a sound as their romanisations have it, the letters
 * that it commonly renders in the languages written in Latin letters, and then those that it renders now and then.
 * A dash stands for no letter: `eu` is the vowel that these scripts must put between consonants.
 */
export const SOUNDS = `
g | g gu gh | k c
k | k c q qu ck ch kh | g -
n | n gn nh | m -
ng | n ng m nh gn o | -
m | m | n
d | d dh | t th
t | t th | d -
r | r l lh rh | gl
l | l r lh | gl -
b | b v w bh | p
p | p f ph pf | b v
f | f ph h | v w
v | v w
s | s c z sh sch ch x sz th sc | ts
sh | s sh sch ch c x sz sc | z
j | j g z s dj dz zh dg gi d | c x y
z | z s j ds | th c
ch | ch c cz tch t ts tz z ci tsch tj cs cc | tx k zz sh
ts | ts tz z t c | s
h | h j r g kh ch | f x wh
y | y j i ll - | e h
w | w u o | v -
a | a | o u e er ar
ae | a e | ai
e | e ae | a ai ei i
eo | e o u er or ur ir ar | a
i | i y j ee ie | e ea -
o | o au ou ow aw eau | a u
u | u o oo ou w | l ew -
eu | - e u | o i
`;
