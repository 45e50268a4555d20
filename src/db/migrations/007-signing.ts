export const signing = `
  select 1;
`;
