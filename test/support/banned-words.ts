/** The words that a lender would misread, or that give one thing a second name. */
export const BANNED =
  /\b(?:cancel\w*|(?<!default )barriers?|turnover|amount lent|option value|(?<!prepayment )option cost|base speed|binds?|mend(?:s|ed)?|to leave|libor)\b/i;
