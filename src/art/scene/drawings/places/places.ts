import { camp } from './camp.ts';
import { cathedral } from './cathedral.ts';
import { cell } from './cell.ts';
import { crossroads } from './crossroads.ts';
import { crypt } from './crypt.ts';
import { dam } from './dam.ts';
import { forest } from './forest.ts';
import { gate } from './gate.ts';
import { gorge } from './gorge.ts';
import { harbour } from './harbour.ts';
import { hills } from './hills.ts';
import { hut } from './hut.ts';
import { library } from './library.ts';
import { market } from './market.ts';
import { pass } from './pass.ts';
import { roof } from './roof.ts';
import { scaffold } from './scaffold.ts';
import { sea } from './sea.ts';
import { shore } from './shore.ts';
import { tavern } from './tavern.ts';
import { throne } from './throne.ts';
import { valley } from './valley.ts';

/** The settings, by the name that a recipe uses. */
export const places = {
  camp,
  cathedral,
  cell,
  crossroads,
  crypt,
  dam,
  forest,
  gate,
  gorge,
  harbour,
  hills,
  hut,
  library,
  market,
  pass,
  roof,
  scaffold,
  sea,
  shore,
  tavern,
  throne,
  valley,
};
