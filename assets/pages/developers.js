// Swagger UI's bundle finds the window through `this`, which a module lacks, so it is loaded as a classic script.
const bundle = Object.assign(document.createElement('script'), { src: '/assets/swagger-ui.js' });

bundle.addEventListener('load', () =>
  window.SwaggerUIBundle({
    dom_id: '#reference',
    url: '/openapi.json',
    // Otherwise the page asks swagger.io for a badge.
    validatorUrl: null,
    deepLinking: true,
    docExpansion: 'none',
    defaultModelsExpandDepth: -1,
  }),
);
document.head.append(bundle);

const dark = matchMedia('(prefers-color-scheme: dark)');
const followScheme = () => document.documentElement.classList.toggle('dark-mode', dark.matches);
dark.addEventListener('change', followScheme);
followScheme();
