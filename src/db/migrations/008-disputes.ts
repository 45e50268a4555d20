export const disputes = `
  select 1;
`;
