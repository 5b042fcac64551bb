import { SheetError } from '../rows/SheetError.ts';

/** Why a file of responses cannot be used, in words for its owner. */
export class ResponsesError extends SheetError {}
