title: Autorização de utilização de imagem e voz
description: Consentimento de uma pessoa para a publicação de fotografias e gravações em que figura.

roles:
  producer: Produtor
  model: Modelo

blanks:
  recording_date: Data da gravação
  occasion: Ocasião e local
  purposes: Finalidades da utilização
  media: Meios, como sítio da Internet, redes sociais ou impressos
  compensation: Remuneração ou outra contrapartida, se existir
  privacy_contact: Contacto para retirar o consentimento e exercer direitos

clauses:
  recordings:
    title: As Gravações
    text: |
      O Acordo abrange as fotografias e as gravações de vídeo e de som do Modelo realizadas pelo Produtor, ou
      por conta deste, em {{recording_date}}, na seguinte ocasião: {{occasion}} (as «**Gravações**»).

  consent:
    title: Utilização autorizada
    text: |
      O Modelo consente que o Produtor conserve, reproduza e publique as Gravações para estas finalidades:
      {{purposes}}, nos seguintes meios: {{media}}. A autorização vale até {{end_date}} no seguinte
      território: {{territory}}. O Modelo está ciente de que o que é publicado na Internet pode ser visto em
      todo o mundo e copiado por terceiros.

      O Produtor pode recortar, retocar e montar as Gravações, desde que não desvirtue o seu sentido, e
      facultá-las a agências, gráficas e plataformas que atuem para essas finalidades. Não é obrigado a
      utilizá-las. O Modelo não adquire direitos de autor sobre elas.

  limits:
    title: Limites
    text: |
      Sem consentimento autónomo e escrito do Modelo, o Produtor não pode:
      - publicar o nome do Modelo ou atribuir-lhe declarações que não tenha feito;
      - utilizar as Gravações em contexto sexual, político, difamatório ou degradante;
      - vendê-las ou licenciá-las a terceiro para uso próprio deste; nem
      - usá-las para identificação biométrica, para treinar modelos de inteligência artificial ou para criar
        uma imagem ou voz sintética.

  payment:
    title: Contrapartida
    text: |
      No prazo de 14 dias após a gravação, o Modelo recebe, como contrapartida integral da participação e da
      utilização autorizada, o seguinte: {{compensation}}. Pode usar as cópias que lhe sejam entregues para
      fins privados e no seu portefólio pessoal.

  withdrawal:
    title: Retirada do consentimento e dados pessoais
    text: |
      O Modelo pode retirar o consentimento a todo o tempo, escrevendo para {{privacy_contact}}. A utilização
      anterior continua a ser lícita. Retirado ou caducado o consentimento, o Produtor não pode fazer novas
      utilizações das Gravações e, no prazo de 30 dias, remove-as dos canais que controla e apaga-as. Não é
      obrigado a recolher os impressos já distribuídos.

      O Produtor é o responsável pelo tratamento das Gravações e trata-as com base neste consentimento, que é
      voluntário. O Modelo pode exercer os direitos de acesso, retificação, apagamento, limitação do
      tratamento e portabilidade e apresentar reclamação a uma autoridade de proteção de dados.

  capacity:
    title: Idade
    text: |
      O Modelo declara que é maior de idade e que nenhum outro contrato obsta a este consentimento.
      Tratando-se de menor, assina e consente em seu nome um dos progenitores ou o tutor.

  general: shared
  severability: shared
  governing-law: shared
