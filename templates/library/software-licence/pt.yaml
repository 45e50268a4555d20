title: Contrato de licença de software
description: Concede a uma empresa uma licença perpétua para instalar e executar o seu software, com apoio técnico anual facultativo.

roles:
  licensor: Licenciante
  licensee: Licenciado

blanks:
  software: Software e versão
  user_count: Número de utilizadores
  delivery_date: Data de entrega
  licence_fee: Preço da licença
  support_fee: Preço anual do apoio técnico

clauses:
  licence:
    title: Licença
    text: |
      Com o pagamento do preço da licença, o Licenciante concede ao Licenciado uma licença perpétua e não
      exclusiva para instalar e executar {{software}} (o «**Software**»), em formato executável e para a sua
      própria atividade. O número de utilizadores nominativos não pode exceder {{user_count}}.

      O Licenciado pode reatribuir os lugares de utilizador quando haja mudanças de pessoal, permitir que
      prestadores de serviços utilizem o Software por conta do Licenciado, dentro desse número, e fazer as
      cópias necessárias para fins de segurança e de teste.

  restrictions:
    title: Restrições
    text: |
      Salvo na medida em que norma imperativa o permita, o Licenciado não pode:
      - vender, alugar ou sublicenciar o Software, ou oferecê-lo a terceiros como serviço;
      - modificá-lo ou descompilá-lo; nem
      - remover as menções de titularidade ou contornar os controlos de licença.

      O Licenciante reserva todos os direitos não expressamente concedidos. Os componentes de código aberto
      regem-se pelas suas próprias licenças, que o Licenciante deve facultar.

  delivery:
    title: Entrega
    text: |
      O Licenciante disponibiliza para descarregamento, até {{delivery_date}}, o Software, a sua documentação
      e as chaves de licença que existam. Cabe ao Licenciado instalá-lo em sistemas que cumpram os requisitos
      documentados e fazer cópias de segurança dos seus dados.

      O Software deve estar isento de código malicioso e não pode enviar ao Licenciante outros dados além dos
      indicados na sua documentação.

  fees:
    title: Preço e verificação
    text: |
      O preço da licença é de {{licence_fee}}, faturado na entrega. Uma vez por ano, se solicitado, o
      Licenciado confirma por escrito o número de utilizadores. Paga o eventual excesso ao mesmo preço por
      utilizador.

  invoices: shared

  support:
    title: Atualizações e apoio técnico
    text: |
      Durante o primeiro ano após a entrega, o Licenciante fornece, sem custo adicional, correções,
      atualizações de segurança e apoio técnico por correio eletrónico nos dias úteis. O Licenciado pode
      contratar as mesmas prestações para cada ano seguinte por {{support_fee}}. As atualizações integram o
      Software, e a licença mantém-se ainda que cesse o apoio técnico.

      O Licenciante avisa com 12 meses de antecedência antes de deixar de oferecer apoio técnico.

  warranty:
    title: Garantia
    text: |
      O Licenciante garante que, durante 12 meses após a entrega, o Software funciona, no essencial, conforme
      descrito na sua documentação. Corrige em prazo razoável as falhas que lhe sejam denunciadas. Se não o
      conseguir, o Licenciado pode exigir uma redução equitativa do preço ou, sendo a falha grave, renunciar à
      licença contra reembolso.

      A garantia não cobre as falhas causadas por alterações não autorizadas ou por sistemas não suportados.

  infringement:
    title: Direitos de terceiros
    text: |
      O Licenciante defende o Licenciado contra alegações de que o Software viola direitos de propriedade
      intelectual e paga as indemnizações e as custas daí resultantes, desde que o Licenciado lhas comunique
      prontamente e o deixe conduzir a defesa. Se a utilização for proibida, o Licenciante obtém o direito de
      a continuar, fornece um substituto equivalente ou restitui o preço da licença.

  licence-end:
    title: Cessação da licença
    text: |
      A licença só cessa se o Licenciado a ela renunciar ou se o Licenciante resolver o Acordo nos termos da
      cláusula {{#termination-for-cause}}. Nesse caso, o Licenciado deixa de utilizar o Software, apaga todas
      as cópias e confirma-o por escrito. Conserva os seus próprios dados.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
