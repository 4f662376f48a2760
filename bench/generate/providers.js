/** Invented providers, each with its own habits and slips. `rows` gives a player's rows, without the id. */
import anyAscii from 'any-ascii';
import { isoDate } from './world.js';

const RATES = {
  typo: 0.02,
  shortGiven: 0.4,
  initial: 0.15,
  missingDate: 0.08,
  dateOffByADay: 0.02,
  dayAndMonthSwapped: 0.01,
  placeholderDate: 0.005,
  wrongYear: 0.003,
  missingShirt: 0.2,
  /** Of transferred players. */
  stillAtFormerClub: 0.5,
};

const SHORT_CLUB_WORDS = { United: 'Utd', Atlético: 'Atl.', Deportivo: 'Dep.', Olympique: 'Ol.' };

function mistyped(random, word) {
  if (word.length < 5 || !random.chance(RATES.typo)) return word;
  const at = 1 + random.below(word.length - 2);
  const [one, next] = [word[at], word[at + 1]];
  return word.slice(0, at) + random.pick([next, one + one + next, next + one]) + word.slice(at + 2);
}

function birthDate(random, { born }) {
  if (random.chance(RATES.missingDate)) return '';
  if (random.chance(RATES.dateOffByADay)) return isoDate(born, random.pick([-1, 1]));
  if (random.chance(RATES.wrongYear)) return isoDate(born, random.pick([-365, 365]));
  const [year, month, day] = isoDate(born).split('-');
  if (random.chance(RATES.placeholderDate)) return `${year}-01-01`;
  const swapped = Number(day) <= 12 && random.chance(RATES.dayAndMonthSwapped);
  return (swapped ? [year, day, month] : [year, month, day]).join('-');
}

function legalName({ culture, given, middle, surname, secondSurname }) {
  const words = culture.familyFirst ? [surname, given] : [given, middle, surname, secondSurname];
  return words.filter(Boolean).join(' ');
}

const everydayGiven = (random, { given, shortGiven }) =>
  shortGiven && random.chance(RATES.shortGiven) ? shortGiven : given;

function everydayName(random, player) {
  if (player.nickname) return player.nickname;
  const given = random.chance(RATES.initial) ? `${player.given[0]}.` : everydayGiven(random, player);
  return `${given} ${mistyped(random, player.surname)}`;
}

const shirtOf = (random, { shirt }) => (random.chance(RATES.missingShirt) ? '' : shirt);

const lastKnownClub = (random, { club, formerClub }) =>
  formerClub && random.chance(RATES.stillAtFormerClub) ? formerClub : club;

function shortClubName({ name }) {
  const words = name.split(' ').filter((word) => !/^[A-Z]\w?[A-Z]$/.test(word));
  return anyAscii(words.map((word) => SHORT_CLUB_WORDS[word] ?? word).join(' '));
}

/** `coverage` is the share of players that it lists. Team ids overlap between providers and mean different clubs. */
export const PROVIDERS = [
  {
    name: 'northstat',
    coverage: 0.92,
    rows(random, player) {
      const cells = {
        player_name: legalName(player),
        player_nickname: player.nickname ?? '',
        birth_date: birthDate(random, player),
        nationality: player.culture.country[0],
        position: ['Goalkeeper', 'Defender', 'Midfielder', 'Forward'][player.position],
      };
      const rowAt = (club, shirt) => ({
        ...cells,
        jersey_number: shirt,
        team_id: club.number,
        team_name: club.name,
      });
      const current = rowAt(player.club, shirtOf(random, player));
      const listsBoth = lastKnownClub(random, player) !== player.club;
      return listsBoth ? [current, rowAt(player.formerClub, '')] : [current];
    },
  },
  {
    name: 'scoutbook',
    coverage: 0.85,
    rows(random, player) {
      const club = lastKnownClub(random, player);
      return [
        {
          player_name: anyAscii(everydayName(random, player)),
          birth_date: birthDate(random, player),
          nationality: player.culture.country[1],
          position: ['GK', 'DF', 'MF', 'FW'][player.position],
          jersey_number: club === player.club ? shirtOf(random, player) : 1 + random.below(45),
          team_id: 3 * club.number + 7,
          team_name: shortClubName(club),
        },
      ];
    },
  },
  {
    name: 'pitchlog',
    coverage: 0.7,
    rows(random, player) {
      const surname = mistyped(random, player.surname).toUpperCase();
      return [
        {
          player_name: anyAscii(`${surname} ${everydayGiven(random, player)}`),
          birth_date: birthDate(random, player).split('-').reverse().join('/'),
          team_id: `T${lastKnownClub(random, player).number.toString(36)}`,
        },
      ];
    },
  },
];
