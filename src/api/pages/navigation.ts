export interface Place {
  label: string;
  path: string;
}

export const PLACES: Place[] = [
  { label: 'Documents', path: '/dashboard' },
  { label: 'Deals', path: '/deals' },
  { label: 'Mediations', path: '/mediations' },
  { label: 'Disputes', path: '/disputes' },
  { label: 'Account', path: '/account' },
  { label: 'Admin', path: '/admin' },
];

export const ADMIN_PLACES: Place[] = [
  { label: 'Overview', path: '/admin/overview' },
  { label: 'Cases', path: '/admin/cases' },
  { label: 'Customers', path: '/admin/customers' },
  { label: 'Disputes', path: '/admin/disputes' },
  { label: 'Mail', path: '/admin/mail' },
];
