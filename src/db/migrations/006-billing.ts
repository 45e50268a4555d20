export const billing = `
  select 1;
`;
