import { fill, stroke } from '../paint.ts';
import { lampColour } from '../stage.ts';

const horse =
  'M-48-72Q-34-92-8-102L0-112-7-116 3-121-3-129 8-131 5-141 15-141 15-151Q26-157 36-154L38-164 43-153Q52-146 58-134L66-121Q65-114 58-116L44-127Q38-130 37-126Q42-110 40-99L62-103Q68-102 68-95V-77L71-68 62-66 61-77 60-92 42-85 56-79Q60-76 58-70L48-55 47-47 39-51 43-59 49-70 26-71Q10-57-12-52Q-6-42-8-36L-16-26-6-8 2 3H-10L-14-8-26-26-24-36-30-38-40-26-36-8-30 3H-42L-44-8-50-28-46-40Q-58-56-48-72Z';
const tail = 'M-46-76Q-70-86-77-62Q-79-44-96-36Q-72-30-65-48Q-62-66-50-64Z';
const rider =
  'M-30-88Q-32-112-28-128Q-26-137-18-139L-21-142V-154Q-14-163-6-154L-2-148-6-146V-140Q-1-136 0-131L10-138 14-146 20-145 19-137 3-120-7-122-9-104 8-94-10-80Z';
const colours =
  'M-43-80L-10-101 22-88 20-54 10-59 4-48-6-53-14-43-23-49-34-42ZM-15-158Q-22-176-42-164Q-34-164-38-154Q-26-162-18-154ZM-22-138Q-44-132-72-136Q-64-126-72-116Q-58-114-56-102Q-36-106-28-122Z';
const standard = 'M24-250Q-6-264-36-250T-110-252L-78-228-116-208Q-76-192-46-204T20-200Z';

/** A commander on a rearing horse, facing right, with the hind hooves at the origin. */
export function knight(ink: string, livery: string): string {
  return (
    fill(standard, livery) +
    fill('M-12-244l12 16-13 16-12-16z', lampColour) +
    fill(horse, ink) +
    fill(tail, ink) +
    fill(colours, livery) +
    fill(rider + 'M21-256l5-22 3 22z', ink) +
    stroke('M14-104L25-260', ink, 3.5) +
    stroke('M-16-96L4-86-2-64 6-62', ink, 9) +
    stroke('M56-122Q30-104-6-114', ink, 1.5)
  );
}
