export const MAIN_HELP = `Writes Restchain models from a live server or from an OpenAPI document.

Usage
  restchain inspect <url of a list> [-H 'Name: value']... [--name Book]
  restchain generate <OpenAPI file or URL> --out <folder> [--only <path prefix>]... [--check]

Examples
  restchain inspect https://shop.example/api/books > book.ts
  restchain generate openapi.yaml --out src/shop

Options
  -h, --help     this text; after a command, that command's
  -v, --version  the version

The exit status is 0 if it is done, 1 if it could not be done, and 2 for a wrong call.
`;

export const INSPECT_HELP = `Works out how a live server pages a list, proves it, and prints a module with the client and the model.
The findings go to standard error. It sends only GET, only to the URL's origin, and at most 40 requests.

Usage
  restchain inspect <url of a list> [-H 'Name: value']... [--name Book]

Examples
  restchain inspect https://shop.example/api/books > book.ts
  restchain inspect 'https://shop.example/api/orders?version=2' -H "Authorization: Bearer $TOKEN" --name Order

Options
  -H, --header  a header to send. The module reads its value from process.env, and it is never printed
      --name    the name of the class; by default the last word of the path, in the singular
  -h, --help    this text
`;

export const GENERATE_HELP = `Writes a typed model for each list of a Swagger 2, OpenAPI 3.0 or OpenAPI 3.1 document, in JSON or YAML.
It rewrites models.ts and models.types.ts. It writes client.ts only where there is none: that file is yours.

Usage
  restchain generate <OpenAPI file or URL> --out <folder> [--only <path prefix>]... [--check]

Examples
  restchain generate openapi.yaml --out src/shop
  restchain generate https://shop.example/openapi.json --out src/shop --only /books --only /authors
  restchain generate openapi.yaml --out src/shop --check

Options
      --out    the folder to write to
      --only   keeps the lists under this path. It may be repeated
      --check  writes nothing, and exits with 1 if the models are out of date
  -h, --help   this text
`;
