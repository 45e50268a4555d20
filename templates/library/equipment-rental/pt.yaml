title: Contrato de aluguer de equipamento
description: Aluga máquinas, ferramentas ou equipamento técnico por um período determinado.

roles:
  owner: Locador
  renter: Locatário

blanks:
  equipment: Equipamento, acessórios e números de série
  site: Local de utilização
  daily_rate: Aluguer diário
  deposit: Caução
  equipment_value: Valor atual do equipamento

clauses:
  equipment:
    title: O Equipamento
    text: |
      O Locador dá de aluguer ao Locatário o seguinte: {{equipment}} (o «**Equipamento**»), para utilização
      neste local: {{site}}. O aluguer vigora de {{start_date}} a {{end_date}} e só pode ser prorrogado com o
      consentimento escrito do Locador.

      O Equipamento continua a pertencer ao Locador. O Locatário não o pode vender, empenhar, emprestar ou
      sublocar, nem remover as suas marcas de identificação, e comunica de imediato qualquer tentativa de
      penhora ou apreensão.

  handover:
    title: Entrega
    text: |
      O Locador entrega o Equipamento limpo, seguro e em estado de funcionamento, com as instruções e os
      certificados de inspeção obrigatórios. Salvo acordo em contrário, o Locatário levanta-o e restitui-o, a
      expensas suas, na morada do Locador.

      Na entrega e na restituição, as partes verificam em conjunto o Equipamento e registam o seu estado e as
      leituras dos contadores que existam.

  charges:
    title: Aluguer e caução
    text: |
      O aluguer é de {{daily_rate}} por cada dia, faturado mensalmente ou na restituição, se esta ocorrer
      antes. O combustível e os consumíveis correm por conta do Locatário.

      Antes da entrega, o Locatário presta uma caução de {{deposit}}. O Locador devolve-a no prazo de 14 dias
      após a restituição, deduzidas as quantias, devidamente discriminadas, que o Locatário deva.

      O Locatário pode cancelar sem custos até três dias antes do início. Depois disso, deve o aluguer de, no
      máximo, três dias, salvo se o Locador alugar o Equipamento a terceiro.

  invoices: shared

  use:
    title: Utilização
    text: |
      O Locatário obriga-se a:
      - utilizar o Equipamento apenas para o fim a que se destina, dentro dos seus limites nominais e de
        acordo com as instruções e a lei;
      - só permitir que o operem pessoas com formação e, quando necessário, habilitadas;
      - efetuar as verificações diárias e protegê-lo contra furto e intempéries; e
      - não o alterar, reparar ou deslocar para outro local sem consentimento.

      O Locador pode inspecionar o Equipamento mediante aviso prévio razoável.

  breakdowns:
    title: Avarias
    text: |
      Em caso de avaria, o Locatário deixa de utilizar o Equipamento e avisa de imediato o Locador. Salvo se a
      avaria tiver sido causada pelo Locatário, o Locador repara ou substitui o Equipamento a expensas suas,
      não é devido aluguer enquanto este não puder ser utilizado e o Locatário pode pôr termo ao aluguer se a
      situação durar mais de dois dias úteis.

  loss:
    title: Perda, danos e seguro
    text: |
      Desde a entrega até à restituição, o Locatário responde pela perda ou deterioração do Equipamento,
      ressalvados o desgaste normal e os vícios próprios. Paga o custo da reparação ou, sendo esta
      antieconómica, o valor do Equipamento, que as partes fixam no total de {{equipment_value}}.

      O Locatário obriga-se a segurar o Equipamento por esse valor, bem como a responsabilidade civil
      decorrente da sua utilização. Comunica de imediato ao Locador qualquer acidente, furto ou roubo,
      participando ainda estes últimos à polícia.

  return:
    title: Restituição
    text: |
      O Locatário restitui o Equipamento pontualmente, completo, limpo e com o mesmo nível de combustível.
      Deve o aluguer diário por cada dia de atraso, bem como o custo razoável da limpeza, do reabastecimento
      ou da recuperação a que der causa.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
