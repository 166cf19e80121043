window.SwaggerUIBundle({
  url: new URL('../../../../http/openapi/openapi.json', location.href).href,
  dom_id: '#reference',
  deepLinking: true,
  // By default the viewer sends the document's address to a validator on the internet.
  validatorUrl: null,
});
