usage: >-
  `.env.example` lists every setting. For settings of your own, write a function that reads them from an `Env`, as
  `ReadLogLevel` does. What is wrong with them is reported along with the rest.
