title: Photo and Video Release
description: A person's consent to the publication of photographs and recordings of them.

roles:
  producer: Producer
  model: Model

blanks:
  recording_date: Date of the recording
  occasion: Occasion and place
  purposes: Purposes of use
  media: Media, such as website, social networks or print
  compensation: Fee or other benefit, if any
  privacy_contact: Contact for withdrawal and privacy requests

clauses:
  recordings:
    title: The Recordings
    text: |
      This Agreement covers the photographs, video and sound recordings of the Model made by or for the
      Producer on {{recording_date}} on this occasion: {{occasion}} (the "**Recordings**").

  consent:
    title: Permitted Use
    text: |
      The Model agrees that the Producer may store, reproduce and publish the Recordings for these purposes:
      {{purposes}}, in these media: {{media}}. The permission applies in {{territory}} until {{end_date}}. The
      Model understands that material published online can be seen worldwide and copied by others.

      The Producer may crop, retouch and edit the Recordings if this does not distort their meaning, and may
      pass them to agencies, printers and platforms acting for those purposes. It need not use them. The Model
      acquires no copyright in them.

  limits:
    title: Limits
    text: |
      Without the Model's separate written consent, the Producer shall not:
      - publish the Model's name, or attribute to the Model a statement that they did not make;
      - use the Recordings in a sexual, political, defamatory or degrading context;
      - sell or license them for another's own use; or
      - use them for biometric identification, to train artificial intelligence models, or to create a
        synthetic likeness or voice.

  payment:
    title: Payment
    text: |
      Within 14 days after the recording, the Model shall receive the following in full return for taking part
      and for the permitted use: {{compensation}}. The Model may use any copies supplied privately and in a
      personal portfolio.

  withdrawal:
    title: Withdrawal and Personal Data
    text: |
      The Model may withdraw consent at any time by writing to {{privacy_contact}}. Earlier use remains
      lawful. On withdrawal or expiry, the Producer shall make no new use of the Recordings, and within 30
      days shall remove them from the channels that it controls and erase them. It need not recall printed
      matter already distributed.

      The Producer is the controller of the Recordings and processes them on the basis of this consent, which
      is voluntary. The Model may ask for access, correction, erasure, restriction or a portable copy, and may
      complain to a data protection authority.

  capacity:
    title: Age
    text: |
      The Model confirms that they are an adult and that no other contract prevents this consent. For a minor,
      a parent or guardian signs and gives that consent on the minor's behalf.

  general: shared
  severability: shared
  governing-law: shared
