/** The clubs and players as they really are, before any provider writes them down. */
import { drawCulture, drawGivenName, drawNickname, drawSurname, drawTown } from './names.js';

const DAY = 86_400_000;
const FIRST_BIRTH = Date.UTC(1984, 0, 1);
const BIRTH_DAYS = 24 * 365;
const POSITIONS = [0, 1, 1, 1, 1, 2, 2, 2, 3, 3];

const RATES = {
  /** Of clubs. */
  neighbour: 0.1,
  /** Of players. */
  foreign: 0.2,
  middleName: 0.3,
  nickname: 0.35,
  transfer: 0.06,
  brother: 0.01,
  /** Of brothers. */
  twin: 0.2,
};

function drawClub(random, previous, taken) {
  const neighbour = previous && random.chance(RATES.neighbour) ? previous : undefined;
  const culture = neighbour?.culture ?? drawCulture(random);
  const town = neighbour?.town ?? drawTown(random, culture);
  const name = random.pick(culture.clubs).replace('*', town).replace('_', ' ');
  if (taken.has(name)) return drawClub(random, undefined, taken);
  taken.add(name);
  return { number: taken.size, culture, town, name };
}

function drawPlayer(random, club, shirt, teammate) {
  const brother = teammate && random.chance(RATES.brother) ? teammate : undefined;
  const culture = brother?.culture ?? (random.chance(RATES.foreign) ? drawCulture(random) : club.culture);
  const [given, shortGiven] = drawGivenName(random, culture);
  const hasMiddleName = !culture.familyFirst && random.chance(RATES.middleName);
  const hasNickname = culture.nicknames && random.chance(RATES.nickname);
  return {
    culture,
    given,
    shortGiven,
    middle: hasMiddleName ? drawGivenName(random, culture)[0] : undefined,
    surname: brother?.surname ?? drawSurname(random, culture),
    secondSurname: brother?.secondSurname ?? (culture.secondSurname && drawSurname(random, culture)),
    nickname: hasNickname ? drawNickname(random, culture, given) : undefined,
    born: brother && random.chance(RATES.twin) ? brother.born : FIRST_BIRTH + DAY * random.below(BIRTH_DAYS),
    position: random.pick(POSITIONS),
    club,
    shirt,
  };
}

/** Players without end, squad after squad. Those who were transferred have a `formerClub`. */
export function* players(random) {
  const clubs = [];
  const names = new Set();
  const shirts = Array.from({ length: 45 }, (_, at) => at + 1);
  for (;;) {
    const club = drawClub(random, clubs.at(-1), names);
    let teammate;
    for (const shirt of random.shuffled(shirts).slice(0, 22 + random.below(12))) {
      teammate = drawPlayer(random, club, shirt, teammate);
      const moved = clubs.length > 0 && random.chance(RATES.transfer);
      yield { ...teammate, formerClub: moved ? random.pick(clubs) : undefined };
    }
    clubs.push(club);
  }
}

export function isoDate(time, daysLater = 0) {
  return new Date(time + DAY * daysLater).toISOString().slice(0, 10);
}
