title: Contrato de compra e venda de veículo usado
description: Documenta a venda de um automóvel, de uma carrinha ou de um motociclo usados, o seu estado e a sua entrega.

roles:
  seller: Vendedor
  buyer: Comprador

blanks:
  vehicle: Marca, modelo e ano
  vin: Número do quadro
  registration: Matrícula
  mileage: Leitura do conta-quilómetros, com a unidade
  accessories: Chaves e acessórios incluídos
  price: Preço
  known_defects: Defeitos, acidentes e modificações conhecidos
  handover_date: Data da entrega
  handover_place: Local da entrega

clauses:
  vehicle:
    title: O Veículo
    text: |
      O Vendedor vende ao Comprador o seguinte veículo usado: {{vehicle}} (o «**Veículo**»). O número do
      quadro é {{vin}}, a matrícula é {{registration}} e o conta-quilómetros marca {{mileage}}.

      A venda inclui as seguintes chaves e acessórios: {{accessories}}.

  price:
    title: Preço e propriedade
    text: |
      O preço é de {{price}}, com impostos incluídos. O Comprador paga-o por transferência bancária, de modo
      que seja recebido, o mais tardar, no momento da entrega. O Vendedor não é obrigado a entregar o Veículo
      antes disso e deve passar recibo. A propriedade transmite-se com o pagamento integral do preço e a
      entrega do Veículo.

  statements:
    title: Declarações do Vendedor
    text: |
      O Vendedor garante que é proprietário do Veículo e que este está livre de financiamentos, locações,
      penhores ou outros direitos de terceiros.

      O Vendedor dá a conhecer os seguintes defeitos, danos de acidente e modificações: {{known_defects}}.
      Declara que, além destes e tanto quanto é do seu conhecimento:
      - o conta-quilómetros indica a distância realmente percorrida;
      - o Veículo não sofreu danos graves por acidente, inundação ou incêndio e nunca foi declarado perda
        total;
      - não tem defeitos que comprometam a sua segurança nem campanhas de recolha por motivos de segurança
        pendentes; e
      - não foi utilizado como táxi, veículo de aluguer ou de instrução.

  condition:
    title: Estado
    text: |
      O Comprador teve oportunidade de examinar e experimentar o Veículo e de o mandar verificar por um
      mecânico. O Veículo é vendido no estado em que se encontra, com o desgaste próprio da sua idade e
      quilometragem, não respondendo o Vendedor por defeitos.

      Essa exclusão não se aplica à cláusula {{#statements}}, aos defeitos que o Vendedor tenha ocultado, ao
      dolo ou à culpa grave, nem aos casos de morte ou lesão corporal. Se o Vendedor atuar como profissional e
      o Comprador for consumidor, este conserva todos os seus direitos legais. A garantia do fabricante que
      seja transmissível passa para o Comprador.

  handover:
    title: Entrega
    text: |
      O Vendedor entrega o Veículo no dia {{handover_date}}, no seguinte local: {{handover_place}}. Entrega-o
      no estado em que foi examinado, com o certificado de matrícula, a última ficha de inspeção periódica e o
      histórico de manutenção disponível. Deve previamente desassociar do Veículo as suas próprias contas.

      As partes registam por escrito a hora e a leitura do conta-quilómetros. O risco transfere-se nesse
      momento para o Comprador.

      Se uma parte não pagar, não entregar ou não levantar o Veículo no prazo de sete dias após interpelação,
      a outra pode resolver a venda, sendo restituído o que tiver sido pago.

  registration:
    title: Registo, seguro e coimas
    text: |
      O Comprador obriga-se a segurar o Veículo a partir da entrega e a registar, a expensas suas, a
      transferência de propriedade no prazo de sete dias ou no prazo inferior que a lei fixe. O Vendedor
      assina os formulários necessários e pode comunicar a venda às autoridades e ao seu segurador.

      Os impostos, as portagens e as coimas ficam a cargo do Vendedor quanto ao período anterior à entrega e
      do Comprador quanto ao período posterior.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
