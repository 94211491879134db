/** Points for and against a name being a mistake for a near one, by their reason. */
export type Evidence = Readonly<Record<string, number>>;

export const WARNING_SCORE = 5;
export const ERROR_SCORE = 7;

export const points = (holds: boolean, worth: number): number => (holds ? worth : 0);

export const scoreOf = (evidence: Evidence): number => Object.values(evidence).reduce((sum, worth) => sum + worth, 0);
