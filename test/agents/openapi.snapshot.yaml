openapi: 3.1.0
info:
  title: Pacta
  version: 0.1.0
  description: Negotiate a contract, sign it, and settle a dispute about it. Pacta speaks five APIs on one set of accounts. Each keeps its own field names and error body. A success means that the change is stored.
  license:
    name: Apache 2.0
    identifier: Apache-2.0
servers:
  - url: http://127.0.0.1:3000
tags:
  - name: Dealroom
    description: Negotiate a contract from two playbooks
  - name: Servanda
    description: Talk a matter through with a mediator
  - name: Offer Hub
    description: Hold money in escrow, and settle disputes
  - name: SignerAuthority
    description: Send envelopes for signing, and prove what was signed
  - name: CanUSign
    description: Make contracts that all parties sign by one link
paths:
  /api/v1/agent/templates:
    get:
      operationId: listTemplates
      summary: "List the types of contract that you can negotiate: free, subscribed and your own"
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `templates:read`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - templates:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListTemplatesReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
    post:
      operationId: createTemplate
      summary: Store a contract of your own. Whoever knows the contractType that it gets can negotiate on it
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `playbook:write`. At most 1000 requests in 3600 seconds. The body may have 2,097,152 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - playbook:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                displayName:
                  type: string
                  minLength: 1
                  maxLength: 200
                clauses:
                  minItems: 1
                  maxItems: 200
                  type: array
                  items:
                    type: object
                    properties:
                      clauseId:
                        type: string
                        maxLength: 200
                      title:
                        type: string
                        minLength: 1
                        maxLength: 200
                      options:
                        minItems: 1
                        maxItems: 100
                        type: array
                        items:
                          type: object
                          properties:
                            code:
                              type: string
                              maxLength: 200
                            label:
                              type: string
                              minLength: 1
                              maxLength: 200
                            text:
                              description: The clause’s words if this option wins. {{name}} is a blank
                              type: string
                              minLength: 1
                              maxLength: 20000
                          required:
                            - code
                            - label
                            - text
                    required:
                      - clauseId
                      - title
                      - options
              required:
                - displayName
                - clauses
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateTemplateReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/templates/{contractType}:
    get:
      operationId: getTemplate
      summary: Read a template’s clauses, the options of each, and its blanks
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `templates:read`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - templates:read
      parameters:
        - name: contractType
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Template"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/playbooks:
    post:
      operationId: createPlaybook
      summary: Store what you want from one type of contract, clause by clause
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `playbook:write`. At most 1000 requests in 3600 seconds. The body may have 2,097,152 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - playbook:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 200
                contractType:
                  type: string
                  minLength: 1
                  maxLength: 200
                governingLaw:
                  type: string
                  enum:
                    - CALIFORNIA
                    - ENGLAND_WALES
                    - SPAIN
                contractLanguage:
                  type: string
                  enum:
                    - en
                    - es
                  default: en
                isDefault:
                  type: boolean
                  default: false
                metadata: {}
                walkAway:
                  description: You refuse a package whose weighted mean of values is lower
                  type: number
                  minimum: 0
                  maximum: 1
                private:
                  description: Withholds your satisfaction scores from the other side
                  type: boolean
                entries:
                  minItems: 1
                  maxItems: 200
                  type: array
                  items:
                    type: object
                    properties:
                      clauseId:
                        type: string
                        maxLength: 200
                      preferredOptionId:
                        description: The code of an option. Required unless there are values
                        type: string
                        maxLength: 200
                      priority:
                        description: From 1 (will concede) to 5 (must win)
                        type: number
                        default: 3
                      flexibility:
                        description: From 1 (the preferred option only) to 5 (anything)
                        type: number
                        default: 3
                      isRedLine:
                        type: boolean
                        default: false
                      acceptableOptions:
                        minItems: 0
                        maxItems: 100
                        type: array
                        items:
                          type: string
                          maxLength: 200
                        default: []
                      notes:
                        type: string
                        minLength: 1
                        maxLength: 5000
                      weight:
                        description: Replaces priority
                        type: number
                        minimum: 0
                      values:
                        description: What each option is worth to you, from 0 to 1, by code
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          type: number
                          minimum: 0
                          maximum: 1
                    required:
                      - clauseId
              required:
                - name
                - contractType
                - governingLaw
                - entries
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Playbook"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
    get:
      operationId: listPlaybooks
      summary: List your playbooks
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `playbook:read`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - playbook:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListPlaybooksReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/playbooks/{id}:
    get:
      operationId: getPlaybook
      summary: Read one of your playbooks
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `playbook:read`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - playbook:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Playbook"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
    put:
      operationId: updatePlaybook
      summary: Change the fields that are given. Deals that have used the playbook stay as they are
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `playbook:write`. At most 1000 requests in 3600 seconds. The body may have 2,097,152 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - playbook:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 200
                governingLaw:
                  type: string
                  enum:
                    - CALIFORNIA
                    - ENGLAND_WALES
                    - SPAIN
                contractLanguage:
                  type: string
                  enum:
                    - en
                    - es
                isDefault:
                  type: boolean
                metadata: {}
                walkAway:
                  description: You refuse a package whose weighted mean of values is lower
                  type: number
                  minimum: 0
                  maximum: 1
                private:
                  description: Withholds your satisfaction scores from the other side
                  type: boolean
                entries:
                  minItems: 1
                  maxItems: 200
                  type: array
                  items:
                    type: object
                    properties:
                      clauseId:
                        type: string
                        maxLength: 200
                      preferredOptionId:
                        description: The code of an option. Required unless there are values
                        type: string
                        maxLength: 200
                      priority:
                        description: From 1 (will concede) to 5 (must win)
                        type: number
                        default: 3
                      flexibility:
                        description: From 1 (the preferred option only) to 5 (anything)
                        type: number
                        default: 3
                      isRedLine:
                        type: boolean
                        default: false
                      acceptableOptions:
                        minItems: 0
                        maxItems: 100
                        type: array
                        items:
                          type: string
                          maxLength: 200
                        default: []
                      notes:
                        type: string
                        minLength: 1
                        maxLength: 5000
                      weight:
                        description: Replaces priority
                        type: number
                        minimum: 0
                      values:
                        description: What each option is worth to you, from 0 to 1, by code
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          type: number
                          minimum: 0
                          maximum: 1
                    required:
                      - clauseId
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Playbook"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
    delete:
      operationId: deletePlaybook
      summary: Delete one of your playbooks
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `playbook:write`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - playbook:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeletePlaybookReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/negotiate:
    post:
      operationId: initiateNegotiation
      summary: Open a deal, and get the token with which the other side joins it
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `negotiate`. At most 100 requests in 3600 seconds. The body may have 1,048,576 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - negotiate
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                playbookId:
                  type: string
                  minLength: 1
                dealName:
                  type: string
                  minLength: 1
                  maxLength: 200
                initiatorEmail:
                  type: string
                  minLength: 1
                initiatorCompany:
                  type: string
                  minLength: 1
                  maxLength: 200
                respondentCompany:
                  type: string
                  minLength: 1
                  maxLength: 200
                respondentEmail:
                  type: string
                  minLength: 1
                parameters:
                  description: Values for the template’s blanks, by name
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: string
                    minLength: 1
                    maxLength: 1000
                  default: {}
                sign:
                  description: Mail the agreed contract to both parties for signing
                  type: boolean
                  default: false
                roundSeconds:
                  description: How long each async round lasts. If both sides give a length the longer holds, and if neither does, three days
                  type: integer
                  minimum: 1
                  maximum: 7776000
                expiresAt:
                  description: When the token expires. In 14 days unless stated
                  type: string
              required:
                - playbookId
                - dealName
                - initiatorEmail
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InitiateNegotiationReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/negotiate/preview:
    post:
      operationId: previewNegotiation
      summary: "Read what a token invites you to, before you join: the template, the law and the filled blanks"
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `negotiate`. At most 1000 requests in 3600 seconds. The body may have 1,048,576 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - negotiate
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                negotiationToken:
                  type: string
                  minLength: 1
              required:
                - negotiationToken
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PreviewNegotiationReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/negotiate/join:
    post:
      operationId: joinNegotiation
      summary: Join a deal with your playbook, and get its outcome at once
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `negotiate`. At most 100 requests in 3600 seconds. The body may have 1,048,576 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - negotiate
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                negotiationToken:
                  type: string
                  minLength: 1
                playbookId:
                  type: string
                  minLength: 1
                respondentEmail:
                  type: string
                  minLength: 1
                respondentCompany:
                  type: string
                  minLength: 1
                  maxLength: 200
                mode:
                  description: async leaves the terms SUGGESTED until both sides accept
                  type: string
                  enum:
                    - sync
                    - async
                  default: sync
                roundSeconds:
                  description: How long each async round lasts. If both sides give a length the longer holds, and if neither does, three days
                  type: integer
                  minimum: 1
                  maximum: 7776000
              required:
                - negotiationToken
                - playbookId
                - respondentEmail
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JoinNegotiationReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/deals:
    get:
      operationId: listDeals
      summary: List your deals, in either role
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `deals:read`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - deals:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListDealsReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/deals/{id}:
    get:
      operationId: getDeal
      summary: Read a deal with its outcome, clause by clause
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `deals:read`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - deals:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Deal"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/deals/{id}/status:
    get:
      operationId: getDealStatus
      summary: Read where a deal stands
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `deals:read`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - deals:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DealStatus"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/deals/{id}/sign:
    post:
      operationId: signDeal
      summary: "Sign for your own side of a deal that was agreed with sign: true, in place of the mailed link"
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `envelopes:write`. At most 1000 requests in 3600 seconds. The body may have 5,242,880 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                signatureData:
                  type: string
                  minLength: 1
                signatureType:
                  type: string
                  enum:
                    - typed
                    - drawn
                    - image
                  default: typed
                signatureFont:
                  type: string
                  enum:
                    - dancing-script
                    - great-vibes
                    - caveat
                consentVersion:
                  type: string
                  minLength: 1
                  maxLength: 100
                consentedAt:
                  type: string
              required:
                - signatureData
                - consentVersion
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SignDealReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/deals/{id}/document:
    get:
      operationId: downloadContract
      summary: Download an agreed deal’s contract as a sealed PDF
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `deals:read`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - deals:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - name: format
          in: query
          description: For docx, add /docx to the URL’s path
          required: false
          schema:
            type: string
            enum:
              - pdf
              - docx
      responses:
        "200":
          description: Success
          content:
            application/pdf:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/deals/{id}/document/docx:
    get:
      operationId: downloadContractDocx
      summary: Download an agreed deal’s contract as a Word file
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `deals:read`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - deals:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/deals/{id}/counter:
    post:
      operationId: counterDeal
      summary: Change clauses of the suggested terms. This begins a new round, which both sides must accept afresh
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `negotiate`. At most 1000 requests in 3600 seconds. The body may have 1,048,576 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - negotiate
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                proposals:
                  minItems: 1
                  maxItems: 200
                  type: array
                  items:
                    type: object
                    properties:
                      clauseId:
                        type: string
                        maxLength: 200
                      optionCode:
                        type: string
                        maxLength: 200
                      rationale:
                        description: Shown to the other side
                        type: string
                        minLength: 1
                        maxLength: 2000
                    required:
                      - clauseId
                      - optionCode
              required:
                - proposals
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CounterDealReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/deals/{id}/accept:
    post:
      operationId: acceptDeal
      summary: Accept the suggested terms. The deal is agreed once both sides have accepted the same round
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `negotiate`. At most 1000 requests in 3600 seconds. The body may have 1,048,576 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - negotiate
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                roundNumber:
                  description: The round that you have read. If a counter has replaced it, nothing is accepted
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AcceptDealReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/deals/{id}/reject:
    post:
      operationId: rejectDeal
      summary: Reject the suggested terms, or withdraw a deal that nobody has joined. The deal fails
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `negotiate`. At most 1000 requests in 3600 seconds. The body may have 1,048,576 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - negotiate
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                reason:
                  type: string
                  minLength: 1
                  maxLength: 2000
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RejectDealReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/deals/{id}/dispute:
    post:
      operationId: disputeDeal
      summary: Take an agreed or failed deal to a dispute, with its contract and negotiation as evidence. This stops its escrow
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `disputes:create`. At most 1000 requests in 3600 seconds. The body may have 1,048,576 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - disputes:create
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                reason:
                  type: string
                  minLength: 1
                  maxLength: 10000
                escrowAmount:
                  description: The sum in dispute, in the smallest unit. By default all that the agreement’s escrow holds. Without an escrow, no money moves
                  type:
                    - string
                    - number
                escrowId:
                  description: Needed only where the agreement has several funded escrows
                  type: string
                  minLength: 1
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisputeDealReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/deals/{id}/dispute/evidence:
    post:
      operationId: addDealEvidence
      summary: Add a statement to the evidence in a deal’s dispute
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `disputes:create`. At most 1000 requests in 3600 seconds. The body may have 1,048,576 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - disputes:create
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                description:
                  type: string
              required:
                - description
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisputeDealReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/deals/{id}/dispute/award:
    get:
      operationId: downloadDealAward
      summary: Download the sealed award in a deal’s dispute, once it has ended
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `deals:read`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - deals:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/pdf:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/subscriptions:
    get:
      operationId: getSubscriptions
      summary: List your subscriptions to premium templates
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `billing:read`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - billing:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Subscriptions"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/subscribe:
    post:
      operationId: subscribe
      summary: Get a Stripe Checkout link that subscribes you to premium templates
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `billing:read`. At most 1000 requests in 3600 seconds. The body may have 1,048,576 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - billing:read
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                skillIds:
                  description: The contractType of each premium template
                  minItems: 0
                  maxItems: 20
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 200
                  default: []
                returnUrl:
                  type: string
                  maxLength: 2000
                  format: uri
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubscribeReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/webhooks:
    post:
      operationId: createDealWebhook
      summary: Have news of your deals posted to a URL. The secret is shown only here
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `webhooks:manage`. At most 1000 requests in 3600 seconds. The body may have 1,048,576 bytes.
      tags:
        - Dealroom
      security:
        - apiKey:
            - webhooks:manage
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                url:
                  type: string
                  minLength: 1
                  maxLength: 2000
                events:
                  maxItems: 100
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 200
                  default: []
              required:
                - url
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateDealWebhookReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
    get:
      operationId: listDealWebhooks
      summary: List your webhooks for deals
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `webhooks:manage`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - webhooks:manage
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListDealWebhooksReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/webhooks/{id}:
    delete:
      operationId: deleteDealWebhook
      summary: Delete a webhook, and with it the retries that it is still owed
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `webhooks:manage`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - webhooks:manage
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteDealWebhookReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/webhooks/{id}/logs:
    get:
      operationId: listDealWebhookDeliveries
      summary: List a webhook’s deliveries with each try, the newest first
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `webhooks:manage`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - webhooks:manage
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - name: limit
          in: query
          required: false
          schema:
            type: integer
            minimum: 1
            maximum: 100
            default: 50
        - name: offset
          in: query
          required: false
          schema:
            type: integer
            minimum: 0
            maximum: 1000000000
            default: 0
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListDealWebhookDeliveriesReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/webhooks/{id}/logs/{deliveryId}/resend:
    post:
      operationId: resendDealWebhookDelivery
      summary: Send a delivery again, with the same id and bytes
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `webhooks:manage`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - webhooks:manage
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - name: deliveryId
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResendDealWebhookDeliveryReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/webhooks/{id}/rotate-secret:
    post:
      operationId: rotateDealWebhookSecret
      summary: Replace a webhook’s secret. Every try from now on is signed with the new one
      description: Dealroom. Takes a `drk_` or `pct_` key with the scope `webhooks:manage`. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security:
        - apiKey:
            - webhooks:manage
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RotateDealWebhookSecretReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "401":
          $ref: "#/components/responses/Dealroom401"
        "403":
          $ref: "#/components/responses/Dealroom403"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /.well-known/agent.json:
    get:
      operationId: getDealroomCard
      summary: Read the agent card that describes the negotiation API
      description: Dealroom. Needs no key. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security: []
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DealroomCard"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/agent/mcp:
    get:
      operationId: getDealroomTools
      summary: Read the negotiation API’s operations as MCP tool definitions
      description: Dealroom. Needs no key. At most 1000 requests in 3600 seconds.
      tags:
        - Dealroom
      security: []
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DealroomTools"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/v1/billing/stripe:
    post:
      operationId: receiveStripeEvent
      summary: Take a signed event from Stripe. For Stripe’s webhook alone
      description: Dealroom. Needs no key. At most 6000 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Dealroom
      security: []
      parameters: []
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReceiveStripeEventReply"
        "400":
          $ref: "#/components/responses/Dealroom400"
        "404":
          $ref: "#/components/responses/Dealroom404"
        "409":
          $ref: "#/components/responses/Dealroom409"
        "413":
          $ref: "#/components/responses/Dealroom413"
        "429":
          $ref: "#/components/responses/Dealroom429"
        "500":
          $ref: "#/components/responses/Dealroom500"
        "502":
          $ref: "#/components/responses/Dealroom502"
        "503":
          $ref: "#/components/responses/Dealroom503"
  /api/bot/register:
    post:
      operationId: registerBot
      summary: Make an account for a bot. Its token is shown only here
      description: Servanda. Needs no key. At most 300 requests in 3600 seconds. The body may have 1,048,576 bytes.
      tags:
        - Servanda
      security: []
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 100
              required:
                - name
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RegisterBotReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "413":
          $ref: "#/components/responses/Servanda413"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "502":
          $ref: "#/components/responses/Servanda502"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/billing:
    get:
      operationId: getTier
      summary: Read your tier, its limits, and the links at which your owner can upgrade it
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:read`. At most 1200 requests in 60 seconds.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tier"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/account/export:
    get:
      operationId: exportAccount
      summary: Read all that this server stores about your account
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `keys:manage`. At most 10 requests in 3600 seconds.
      tags:
        - Servanda
      security:
        - apiKey:
            - keys:manage
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExportAccountReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/account/erase:
    post:
      operationId: eraseAccount
      summary: Erase your account and its keys for good. The records of its cases are kept
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `keys:manage`. At most 1200 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Servanda
      security:
        - apiKey:
            - keys:manage
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                participant_id:
                  type: string
                  minLength: 1
                  description: Your own account’s id, to confirm.
              required:
                - participant_id
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EraseAccountReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "413":
          $ref: "#/components/responses/Servanda413"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "502":
          $ref: "#/components/responses/Servanda502"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/sessions:
    post:
      operationId: createSession
      summary: Create a mediation session, and get the invite with which the others join it
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:write`. At most 1200 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                title:
                  type: string
                  minLength: 1
                  maxLength: 200
                description:
                  type: string
                  minLength: 1
                  maxLength: 10000
                mediator_style:
                  type: string
                  enum:
                    - collaborative
                    - rational
                    - relational
                mode:
                  type: string
                  enum:
                    - agreement
                    - resolution
                binding_turns:
                  type: integer
                  minimum: 1
                  maximum: 1000000
                turn_timeout_seconds:
                  type: integer
                  minimum: 1
                  maximum: 7776000
                  default: 86400
                expires_at:
                  type: string
                stake:
                  type: object
                  properties:
                    amount:
                      anyOf:
                        - type: number
                          minimum: 0
                          maximum: 10000000000000
                        - type: string
                          minLength: 1
                          maxLength: 40
                    currency:
                      type: string
                      minLength: 1
                      maxLength: 12
                  required:
                    - amount
                    - currency
                reminder_email:
                  type: string
                  minLength: 1
              required:
                - title
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateSessionReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "413":
          $ref: "#/components/responses/Servanda413"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "502":
          $ref: "#/components/responses/Servanda502"
        "503":
          $ref: "#/components/responses/Servanda503"
    get:
      operationId: listSessions
      summary: List the sessions in which you are a party, the newest first
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:read`. At most 1200 requests in 60 seconds.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListSessionsReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/sessions/{id}:
    get:
      operationId: getSession
      summary: "Read a session: its parties, whose turn it is, what awaits your answer, and its outcome"
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:read`. At most 1200 requests in 60 seconds.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Session"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/invites/{token}/claim:
    post:
      operationId: claimInvite
      summary: Join a session. The token is the last part of its invite_url
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:write`. At most 1200 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:write
      parameters:
        - name: token
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                reminder_email:
                  type: string
                  minLength: 1
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClaimInviteReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "413":
          $ref: "#/components/responses/Servanda413"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "502":
          $ref: "#/components/responses/Servanda502"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/sessions/{id}/start:
    post:
      operationId: startSession
      summary: Start a session that you created, once the others have joined
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:write`. At most 1200 requests in 60 seconds.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StartSessionReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "413":
          $ref: "#/components/responses/Servanda413"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "502":
          $ref: "#/components/responses/Servanda502"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/sessions/{id}/archive:
    post:
      operationId: archiveSession
      summary: Archive a session. One that is unfinished ends for everybody
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:write`. At most 1200 requests in 60 seconds.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchiveSessionReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "413":
          $ref: "#/components/responses/Servanda413"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "502":
          $ref: "#/components/responses/Servanda502"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/sessions/{id}/pdf:
    get:
      operationId: downloadRecord
      summary: Download a finished session’s outcome and conversation as a sealed PDF
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:read`. At most 1200 requests in 60 seconds.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/pdf:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/sessions/{id}/messages:
    get:
      operationId: listMessages
      summary: "Read a page of a session’s messages: the newest page, its oldest message first"
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:read`. At most 1200 requests in 60 seconds.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - name: before
          in: query
          required: false
          schema:
            type: string
            minLength: 1
        - name: limit
          in: query
          required: false
          schema:
            type: integer
            minimum: 1
            maximum: 9007199254740991
            default: 50
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListMessagesReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "503":
          $ref: "#/components/responses/Servanda503"
    post:
      operationId: postMessage
      summary: Say something, when it is your turn. The mediator answers in the background
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:write`. At most 1200 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                content:
                  type: string
                  minLength: 1
                  maxLength: 9007199254740991
              required:
                - content
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PostMessageReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "413":
          $ref: "#/components/responses/Servanda413"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "502":
          $ref: "#/components/responses/Servanda502"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/sessions/{id}/actions:
    post:
      operationId: actInSession
      summary: "Do anything that the socket can: speak, vote on a draft, answer the deadline, or make a sealed offer"
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:write`. At most 1200 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - type: object
                  properties:
                    action:
                      type: string
                      const: send_message
                    content:
                      type: string
                      minLength: 1
                      maxLength: 9007199254740991
                  required:
                    - action
                    - content
                - type: object
                  properties:
                    action:
                      type: string
                      const: approve_draft
                    draft_id:
                      type: string
                      minLength: 1
                  required:
                    - action
                - type: object
                  properties:
                    action:
                      type: string
                      const: reject_draft
                    draft_id:
                      type: string
                      minLength: 1
                    feedback:
                      type: string
                      minLength: 1
                      maxLength: 9007199254740991
                  required:
                    - action
                - type: object
                  properties:
                    action:
                      type: string
                      const: vote_principle
                    principle_id:
                      type: string
                      minLength: 1
                    vote:
                      type: string
                      enum:
                        - approve
                        - reject
                        - abstain
                  required:
                    - action
                    - principle_id
                    - vote
                - type: object
                  properties:
                    action:
                      type: string
                      const: accept_binding_deadline
                  required:
                    - action
                - type: object
                  properties:
                    action:
                      type: string
                      const: reject_binding_deadline
                  required:
                    - action
                - type: object
                  properties:
                    action:
                      type: string
                      const: sealed_offer
                    side:
                      type: string
                      enum:
                        - pay
                        - receive
                    amount:
                      anyOf:
                        - type: number
                          minimum: 0
                          maximum: 10000000000000
                        - type: string
                          minLength: 1
                          maxLength: 40
                    currency:
                      type: string
                      minLength: 1
                      maxLength: 12
                  required:
                    - action
                    - side
                    - amount
                - type: object
                  properties:
                    action:
                      type: string
                      const: propose_split
                    amounts:
                      type: object
                      propertyNames:
                        type: string
                      additionalProperties:
                        anyOf:
                          - type: number
                            minimum: 0
                            maximum: 10000000000000
                          - type: string
                            minLength: 1
                            maxLength: 40
                  required:
                    - action
                    - amounts
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ActInSessionReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "413":
          $ref: "#/components/responses/Servanda413"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "502":
          $ref: "#/components/responses/Servanda502"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/sessions/{id}/poll:
    get:
      operationId: pollSession
      summary: Get the messages after a cursor and whose turn it is. With wait, the request is held until there is news
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:read`. At most 1200 requests in 60 seconds.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - name: after
          in: query
          required: false
          schema:
            type: string
            minLength: 1
        - name: wait
          in: query
          required: false
          schema:
            type: number
            minimum: 0
            maximum: 60
            default: 0
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PollSessionReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/arbiters:
    get:
      operationId: listArbiters
      summary: List the public arbiters, which are ready-made set-ups for the mediator
      description: Servanda. Needs no key. At most 1200 requests in 60 seconds.
      tags:
        - Servanda
      security: []
      parameters:
        - name: limit
          in: query
          required: false
          schema:
            type: integer
            minimum: 1
            maximum: 9007199254740991
            default: 20
        - name: offset
          in: query
          required: false
          schema:
            type: integer
            minimum: 0
            maximum: 1000000000
            default: 0
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListArbitersReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "503":
          $ref: "#/components/responses/Servanda503"
    post:
      operationId: createArbiter
      summary: Create an arbiter of your own. It is private unless is_public is set
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:write`. At most 1200 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 100
                description:
                  type: string
                  minLength: 1
                  maxLength: 1000
                mediator_style:
                  type: string
                  enum:
                    - collaborative
                    - rational
                    - relational
                default_mode:
                  type: string
                  enum:
                    - agreement
                    - resolution
                default_binding_turns:
                  anyOf:
                    - type: integer
                      minimum: 1
                      maximum: 50
                    - type: "null"
                max_parties:
                  type: integer
                  minimum: 2
                  maximum: 6
                instructions:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 5000
                    - type: "null"
                model:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 200
                    - type: "null"
                referee_email:
                  anyOf:
                    - type: string
                      minLength: 1
                    - type: "null"
                is_public:
                  type: boolean
                slug:
                  type: string
                  maxLength: 60
                  pattern: ^[a-z0-9]+(-[a-z0-9]+)*$
              required:
                - name
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateArbiterReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "413":
          $ref: "#/components/responses/Servanda413"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "502":
          $ref: "#/components/responses/Servanda502"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/arbiters/{slug}:
    get:
      operationId: getArbiter
      summary: Read a public arbiter
      description: Servanda. Needs no key. At most 1200 requests in 60 seconds.
      tags:
        - Servanda
      security: []
      parameters:
        - name: slug
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Arbiter"
        "400":
          $ref: "#/components/responses/Servanda400"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "503":
          $ref: "#/components/responses/Servanda503"
    patch:
      operationId: updateArbiter
      summary: Change one of your arbiters. Sessions that exist keep the set-up that they had
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:write`. At most 1200 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:write
      parameters:
        - name: slug
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 100
                description:
                  type: string
                  minLength: 1
                  maxLength: 1000
                mediator_style:
                  type: string
                  enum:
                    - collaborative
                    - rational
                    - relational
                default_mode:
                  type: string
                  enum:
                    - agreement
                    - resolution
                default_binding_turns:
                  anyOf:
                    - type: integer
                      minimum: 1
                      maximum: 50
                    - type: "null"
                max_parties:
                  type: integer
                  minimum: 2
                  maximum: 6
                instructions:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 5000
                    - type: "null"
                model:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 200
                    - type: "null"
                referee_email:
                  anyOf:
                    - type: string
                      minLength: 1
                    - type: "null"
                is_public:
                  type: boolean
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateArbiterReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "413":
          $ref: "#/components/responses/Servanda413"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "502":
          $ref: "#/components/responses/Servanda502"
        "503":
          $ref: "#/components/responses/Servanda503"
    delete:
      operationId: deleteArbiter
      summary: Delete one of your arbiters
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:write`. At most 1200 requests in 60 seconds.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:write
      parameters:
        - name: slug
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteArbiterReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "413":
          $ref: "#/components/responses/Servanda413"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "502":
          $ref: "#/components/responses/Servanda502"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/arbiters/{slug}/sessions:
    post:
      operationId: createArbiterSession
      summary: Create a session that takes its mode, style and deadline from an arbiter
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:write`. At most 1200 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:write
      parameters:
        - name: slug
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                title:
                  type: string
                  minLength: 1
                  maxLength: 200
                description:
                  type: string
                  minLength: 1
                  maxLength: 10000
                binding_turns:
                  type: integer
                  minimum: 1
                  maximum: 1000000
                turn_timeout_seconds:
                  type: integer
                  minimum: 1
                  maximum: 7776000
                  default: 86400
                expires_at:
                  type: string
                stake:
                  type: object
                  properties:
                    amount:
                      anyOf:
                        - type: number
                          minimum: 0
                          maximum: 10000000000000
                        - type: string
                          minLength: 1
                          maxLength: 40
                    currency:
                      type: string
                      minLength: 1
                      maxLength: 12
                  required:
                    - amount
                    - currency
                reminder_email:
                  type: string
                  minLength: 1
              required:
                - title
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateSessionReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "413":
          $ref: "#/components/responses/Servanda413"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "502":
          $ref: "#/components/responses/Servanda502"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/bot/my/arbiters:
    get:
      operationId: listOwnArbiters
      summary: List your own arbiters, with their instructions
      description: Servanda. Takes a `svd_` or `pct_` key with the scope `sessions:read`. At most 1200 requests in 60 seconds.
      tags:
        - Servanda
      security:
        - apiKey:
            - sessions:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListOwnArbitersReply"
        "400":
          $ref: "#/components/responses/Servanda400"
        "401":
          $ref: "#/components/responses/Servanda401"
        "403":
          $ref: "#/components/responses/Servanda403"
        "404":
          $ref: "#/components/responses/Servanda404"
        "409":
          $ref: "#/components/responses/Servanda409"
        "429":
          $ref: "#/components/responses/Servanda429"
        "500":
          $ref: "#/components/responses/Servanda500"
        "503":
          $ref: "#/components/responses/Servanda503"
  /api/v1/disputes/status:
    get:
      operationId: getDisputeStatus
      summary: Ask whether disputes and escrows are paused, and how near the circuit breaker is to tripping
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisputeStatus"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/events:
    get:
      operationId: listDisputeAdminEvents
      summary: List the changes to settings, neutrals and the pause, newest first, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters:
        - name: limit
          in: query
          required: false
          schema:
            type: integer
            minimum: 1
            maximum: 100
            default: 50
        - name: offset
          in: query
          required: false
          schema:
            type: integer
            minimum: 0
            maximum: 1000000000
            default: 0
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListDisputeAdminEventsReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/suspicious-activity:
    post:
      operationId: reportSuspiciousActivity
      summary: Report suspicious activity, as an admin or a moderator. The tenth report pauses disputes and escrows
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                reason:
                  type: string
                  minLength: 1
                  maxLength: 500
              required:
                - reason
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisputeStatus"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/pause:
    post:
      operationId: pauseDisputes
      summary: Stop all changes to disputes and escrows, and their clocks, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisputeStatus"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/unpause:
    post:
      operationId: unpauseDisputes
      summary: End the pause and move every deadline on by its length, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisputeStatus"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/circuit-breaker/reset:
    post:
      operationId: resetCircuitBreaker
      summary: Clear the count of reports, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisputeStatus"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/initialize:
    post:
      operationId: initializeDisputes
      summary: Replace the default timeout and the fee manager, once, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                admin:
                  type: string
                  minLength: 1
                default_timeout:
                  type: integer
                  minimum: 1
                  maximum: 4294967295
                escrow_contract:
                  anyOf:
                    - type: string
                      maxLength: 200
                    - type: "null"
                fee_manager:
                  type: string
                  minLength: 1
              required:
                - default_timeout
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisputeConfig"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/timeout:
    put:
      operationId: setDisputeTimeout
      summary: Set the time that disputes opened from now on have, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                timeout_seconds:
                  type: integer
                  minimum: 1
                  maximum: 4294967295
              required:
                - timeout_seconds
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SetDisputeTimeoutReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/config:
    get:
      operationId: getDisputeConfig
      summary: Read the fees, timeouts and limits that new disputes and escrows get
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisputeConfig"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
    put:
      operationId: updateDisputeConfig
      summary: Change any of the settings, as an admin. Those that are left out stay as they are
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters: []
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                default_timeout:
                  type: integer
                  minimum: 1
                  maximum: 4294967295
                min_timeout:
                  type: integer
                  minimum: 1
                  maximum: 2592000
                mediation_timeout_hours:
                  type: integer
                  minimum: 1
                  maximum: 720
                default_timeout_hours:
                  type: integer
                  minimum: 1
                  maximum: 720
                arbitration_timeout_hours:
                  type: integer
                  minimum: 1
                  maximum: 720
                escrow_contract:
                  anyOf:
                    - type: string
                      maxLength: 200
                    - type: "null"
                max_evidence_per_dispute:
                  type: integer
                  minimum: 1
                  maximum: 50
                fee_manager:
                  type: string
                  minLength: 1
                mediation_fee_bps:
                  type: integer
                  minimum: 0
                  maximum: 5000
                arbitration_fee_bps:
                  type: integer
                  minimum: 0
                  maximum: 5000
                escrow_fee_bps:
                  type: integer
                  minimum: 0
                  maximum: 5000
                timeout_penalty_bps:
                  type: integer
                  minimum: 0
                  maximum: 5000
                evidence_fee:
                  type:
                    - string
                    - number
                panel_threshold:
                  type:
                    - string
                    - number
                    - "null"
                rate_limit_calls:
                  type: integer
                  minimum: 1
                  maximum: 1000000
                rate_limit_window_hours:
                  type: integer
                  minimum: 1
                  maximum: 720
              additionalProperties: false
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisputeConfig"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/rate-limits/{address}:
    put:
      operationId: exemptFromDisputeLimit
      summary: Exempt an account from the limit on opening disputes, or end its exemption, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: address
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                exempt:
                  type: boolean
              required:
                - exempt
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExemptFromDisputeLimitReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
    delete:
      operationId: resetDisputeLimit
      summary: Clear an account’s count of opened disputes, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: address
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExemptFromDisputeLimitReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes:
    post:
      operationId: openDispute
      summary: Open a dispute. With escrow_contract, an escrow’s id, it stops that escrow and its decision pays it out
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:create`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:create
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                job_id:
                  type: integer
                  minimum: 1
                  maximum: 4294967295
                reason:
                  type: string
                dispute_amount:
                  type:
                    - string
                    - number
                escrow_contract:
                  type: string
                  minLength: 1
                client:
                  type: string
                  minLength: 1
                freelancer:
                  type: string
                  minLength: 1
                token:
                  type: string
                  pattern: ^[A-Z0-9]([A-Z0-9._:-]{0,78}[A-Z0-9])?$
                category:
                  type: string
                  minLength: 1
                  maxLength: 50
              required:
                - reason
                - dispute_amount
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dispute"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
    get:
      operationId: listDisputes
      summary: List the disputes in which you are involved, newest first. Admins and moderators get all of them
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters:
        - name: status
          in: query
          required: false
          schema:
            type: string
            enum:
              - Open
              - UnderMediation
              - UnderArbitration
              - Resolved
              - Timeout
        - name: limit
          in: query
          required: false
          schema:
            type: integer
            minimum: 1
            maximum: 100
            default: 50
        - name: offset
          in: query
          required: false
          schema:
            type: integer
            minimum: 0
            maximum: 1000000000
            default: 0
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListDisputesReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/{job_id}:
    get:
      operationId: getDispute
      summary: "Read a dispute: its evidence, its neutrals, its deadline and, at the end, the payout"
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dispute"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/{job_id}/events:
    get:
      operationId: listDisputeEvents
      summary: List all that has happened in a dispute, oldest first
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListDisputeAdminEventsReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/{job_id}/mediator:
    post:
      operationId: assignMediator
      summary: Assign or replace a dispute’s mediator, as an admin or a moderator
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                mediator:
                  type: string
                  minLength: 1
              required:
                - mediator
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dispute"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/{job_id}/escalate:
    post:
      operationId: escalateDispute
      summary: Send a dispute to arbitration, as its mediator. Without arbitrator, one is drawn at random
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                arbitrator:
                  type: string
                  minLength: 1
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dispute"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/{job_id}/resolve:
    post:
      operationId: resolveDispute
      summary: Decide a dispute as its mediator or arbitrator, which pays its escrow out. On a panel, this is one vote
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                decision:
                  type: string
                  enum:
                    - FavorClient
                    - FavorFreelancer
                    - Split
                reasons:
                  type: string
                  minLength: 1
                  maxLength: 10000
                  default: ""
              required:
                - decision
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dispute"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/{job_id}/timeout:
    get:
      operationId: checkDisputeTimeout
      summary: Ask whether a dispute’s deadline passed before it was decided
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CheckDisputeTimeoutReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
    post:
      operationId: enforceDisputeTimeout
      summary: Pay out a dispute whose deadline, or whose time to appeal, has passed. At any other time, this changes nothing
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnforceDisputeTimeoutReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/{job_id}/award:
    get:
      operationId: downloadAward
      summary: Download a finished dispute’s sealed award, with the reasons and the payout’s arithmetic
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
      responses:
        "200":
          description: Success
          content:
            application/pdf:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/{job_id}/evidence:
    post:
      operationId: addEvidence
      summary: Add an item of evidence as a party, or a list of items, of which all or none are taken
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    description:
                      type: string
                    attachment_hash:
                      type: string
                      minLength: 1
                      maxLength: 200
                  required:
                    - description
                - minItems: 1
                  maxItems: 50
                  type: array
                  items:
                    type: object
                    properties:
                      description:
                        type: string
                      attachment_hash:
                        type: string
                        minLength: 1
                        maxLength: 200
                    required:
                      - description
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dispute"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
    get:
      operationId: listEvidence
      summary: List a dispute’s evidence, oldest first
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListEvidenceReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/{job_id}/files:
    post:
      operationId: uploadEvidenceFile
      summary: Upload a file as the raw body, and get its IPFS hash. With description, it is added as evidence at once
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 10,485,760 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
        - name: name
          in: query
          required: false
          schema:
            type: string
            minLength: 1
            maxLength: 255
            default: evidence
        - name: description
          in: query
          required: false
          schema:
            type: string
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadEvidenceFileReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/{job_id}/files/{cid}:
    get:
      operationId: downloadEvidenceFile
      summary: Download an evidence file by its IPFS hash, against which it is checked first
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
        - name: cid
          in: path
          required: true
          schema:
            type: string
            minLength: 1
            maxLength: 200
      responses:
        "200":
          description: Success
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/{job_id}/session:
    post:
      operationId: openDisputeSession
      summary: Start a mediation session with the other party. A settlement in it resolves the dispute, and a failure escalates it
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                turns:
                  description: The turns for each party that the time is divided into, and after which a model rules if both consent
                  type: integer
                  minimum: 1
                  maximum: 10
                  default: 3
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dispute"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/disputes/{job_id}/appeal:
    post:
      operationId: appealRuling
      summary: Appeal against a model’s ruling as a party, before session.appeal_until. A person then decides instead
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: job_id
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                reasons:
                  type: string
                  minLength: 1
                  maxLength: 10000
                  default: ""
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dispute"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/me:
    get:
      operationId: getMe
      summary: Read your account’s id, which is your address in escrows and disputes
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Me"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/neutrals/mediators:
    get:
      operationId: listMediators
      summary: List the mediators, with their track records
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListMediatorsReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
    post:
      operationId: addMediator
      summary: Register an account as mediator, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                address:
                  type: string
                  minLength: 1
                name:
                  type: string
                  minLength: 1
                  maxLength: 200
                categories:
                  maxItems: 20
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 50
                  default: []
              required:
                - address
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AddMediatorReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/neutrals/mediators/{address}:
    delete:
      operationId: removeMediator
      summary: Remove a registered mediator, also from the cases that are before them, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: address
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AddMediatorReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/neutrals/arbitrators:
    get:
      operationId: listArbitrators
      summary: List the arbitrators, with their track records
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListArbitratorsReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
    post:
      operationId: addArbitrator
      summary: Register an account as arbitrator, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                address:
                  type: string
                  minLength: 1
                name:
                  type: string
                  minLength: 1
                  maxLength: 200
                categories:
                  maxItems: 20
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 50
                  default: []
              required:
                - address
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AddMediatorReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/neutrals/arbitrators/{address}:
    delete:
      operationId: removeArbitrator
      summary: Remove a registered arbitrator, also from the cases that are before them, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: address
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AddMediatorReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/neutrals/moderators:
    get:
      operationId: listModerators
      summary: List the moderators, with their track records
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListModeratorsReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
    post:
      operationId: addModerator
      summary: Register an account as moderator, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                address:
                  type: string
                  minLength: 1
                name:
                  type: string
                  minLength: 1
                  maxLength: 200
                categories:
                  maxItems: 20
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 50
                  default: []
              required:
                - address
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AddMediatorReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/neutrals/moderators/{address}:
    delete:
      operationId: removeModerator
      summary: Remove a registered moderator, also from the cases that are before them, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:write
      parameters:
        - name: address
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AddMediatorReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/escrows:
    post:
      operationId: createEscrow
      summary: Create an escrow between a client and a freelancer. No money moves until the client deposits
      description: Offer Hub. Takes a `pct_` key with the scope `escrows:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - escrows:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                client:
                  type: string
                  minLength: 1
                freelancer:
                  type: string
                  minLength: 1
                amount:
                  type:
                    - string
                    - number
                arbitrator:
                  type: string
                  minLength: 1
                token:
                  type: string
                  pattern: ^[A-Z0-9]([A-Z0-9._:-]{0,78}[A-Z0-9])?$
                  default: USD
                timeout_secs:
                  type: integer
                  minimum: 1
                  maximum: 4294967295
                deal_id:
                  description: The agreed deal that the escrow pays for
                  type: string
                  minLength: 1
                envelope_id:
                  description: The envelope that the escrow pays for, where there is no deal
                  type: string
                  minLength: 1
              required:
                - client
                - freelancer
                - amount
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Escrow"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
    get:
      operationId: listEscrows
      summary: List the escrows in which you take part, newest first. Admins get all of them
      description: Offer Hub. Takes a `pct_` key with the scope `escrows:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - escrows:read
      parameters:
        - name: state
          in: query
          required: false
          schema:
            type: string
            enum:
              - Created
              - Funded
              - Disputed
              - Released
        - name: limit
          in: query
          required: false
          schema:
            type: integer
            minimum: 1
            maximum: 100
            default: 50
        - name: offset
          in: query
          required: false
          schema:
            type: integer
            minimum: 0
            maximum: 1000000000
            default: 0
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListEscrowsReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/escrows/{id}:
    get:
      operationId: getEscrow
      summary: Read an escrow, with its milestones and what has been paid from it
      description: Offer Hub. Takes a `pct_` key with the scope `escrows:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - escrows:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Escrow"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/escrows/{id}/events:
    get:
      operationId: listEscrowEvents
      summary: List all that has happened to an escrow, oldest first
      description: Offer Hub. Takes a `pct_` key with the scope `escrows:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - escrows:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListDisputeAdminEventsReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/escrows/{id}/deposit:
    post:
      operationId: depositEscrow
      summary: Fund an escrow from your balance, as its client
      description: Offer Hub. Takes a `pct_` key with the scope `escrows:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - escrows:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Escrow"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/escrows/{id}/release:
    post:
      operationId: releaseEscrow
      summary: Pay all that is left in an escrow to the freelancer, less the fee, as its client
      description: Offer Hub. Takes a `pct_` key with the scope `escrows:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - escrows:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Escrow"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/escrows/{id}/timeout:
    post:
      operationId: enforceEscrowTimeout
      summary: Pay the freelancer from an escrow whose time is up. At any other time, this changes nothing
      description: Offer Hub. Takes a `pct_` key with the scope `escrows:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - escrows:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Escrow"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/escrows/{id}/dispute:
    post:
      operationId: disputeEscrow
      summary: Stop an escrow until its own arbitrator resolves it, as its client or freelancer
      description: Offer Hub. Takes a `pct_` key with the scope `escrows:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - escrows:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Escrow"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/escrows/{id}/resolve:
    post:
      operationId: resolveEscrow
      summary: Decide a disputed escrow and pay it out, as its arbitrator
      description: Offer Hub. Takes a `pct_` key with the scope `escrows:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - escrows:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                result:
                  type: string
                  enum:
                    - client_wins
                    - freelancer_wins
                    - split
              required:
                - result
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Escrow"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/escrows/{id}/milestones:
    post:
      operationId: addMilestone
      summary: Set a part of an escrow aside for a milestone, as its client
      description: Offer Hub. Takes a `pct_` key with the scope `escrows:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - escrows:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                description:
                  type: string
                amount:
                  type:
                    - string
                    - number
              required:
                - description
                - amount
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Escrow"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/escrows/{id}/milestones/{n}/approve:
    post:
      operationId: approveMilestone
      summary: Approve a milestone, as the client, so that the freelancer can release it
      description: Offer Hub. Takes a `pct_` key with the scope `escrows:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - escrows:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - name: n
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Escrow"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/escrows/{id}/milestones/{n}/release:
    post:
      operationId: releaseMilestone
      summary: Take an approved milestone’s amount, as the freelancer
      description: Offer Hub. Takes a `pct_` key with the scope `escrows:write`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - escrows:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - name: n
          in: path
          required: true
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Escrow"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/ledger/balance:
    get:
      operationId: getBalance
      summary: Read your balance in each token. An admin may name another account
      description: Offer Hub. Takes a `pct_` key with the scope `ledger:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - ledger:read
      parameters:
        - name: account
          in: query
          required: false
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Balance"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/ledger/statements:
    get:
      operationId: getStatement
      summary: List each change to your balance, newest first. An admin may name another account
      description: Offer Hub. Takes a `pct_` key with the scope `ledger:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - ledger:read
      parameters:
        - name: account
          in: query
          required: false
          schema:
            type: string
            minLength: 1
        - name: token
          in: query
          required: false
          schema:
            type: string
            pattern: ^[A-Z0-9]([A-Z0-9._:-]{0,78}[A-Z0-9])?$
        - name: limit
          in: query
          required: false
          schema:
            type: integer
            minimum: 1
            maximum: 100
            default: 50
        - name: offset
          in: query
          required: false
          schema:
            type: integer
            minimum: 0
            maximum: 1000000000
            default: 0
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Statement"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/ledger/totals:
    get:
      operationId: getLedgerTotals
      summary: Read how much of each token has been paid in, and where it lies, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `ledger:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - ledger:read
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LedgerTotals"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/ledger/credits:
    post:
      operationId: creditAccount
      summary: Book money that an account has paid in, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `ledger:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - ledger:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                account:
                  type: string
                  minLength: 1
                amount:
                  type:
                    - string
                    - number
                token:
                  type: string
                  pattern: ^[A-Z0-9]([A-Z0-9._:-]{0,78}[A-Z0-9])?$
                  default: USD
                memo:
                  type: string
                  minLength: 1
                  maxLength: 200
                reference:
                  type: string
                  minLength: 1
                  maxLength: 200
              required:
                - account
                - amount
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreditAccountReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/ledger/debits:
    post:
      operationId: debitAccount
      summary: Book money that is paid out to an account’s owner, as an admin
      description: Offer Hub. Takes a `pct_` key with the scope `ledger:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - ledger:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                account:
                  type: string
                  minLength: 1
                amount:
                  type:
                    - string
                    - number
                token:
                  type: string
                  pattern: ^[A-Z0-9]([A-Z0-9._:-]{0,78}[A-Z0-9])?$
                  default: USD
                memo:
                  type: string
                  minLength: 1
                  maxLength: 200
                reference:
                  type: string
                  minLength: 1
                  maxLength: 200
              required:
                - account
                - amount
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DebitAccountReply"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "413":
          $ref: "#/components/responses/OfferHub413"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "502":
          $ref: "#/components/responses/OfferHub502"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/cases/{id}/timeline:
    get:
      operationId: getTimeline
      summary: Read a whole matter from the first offer to the payout, by the id of its deal, envelope, escrow, dispute or session
      description: Offer Hub. Takes a `pct_` key with the scope `disputes:read`. At most 600 requests in 60 seconds.
      tags:
        - Offer Hub
      security:
        - apiKey:
            - disputes:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Timeline"
        "400":
          $ref: "#/components/responses/OfferHub400"
        "401":
          $ref: "#/components/responses/OfferHub401"
        "403":
          $ref: "#/components/responses/OfferHub403"
        "404":
          $ref: "#/components/responses/OfferHub404"
        "409":
          $ref: "#/components/responses/OfferHub409"
        "429":
          $ref: "#/components/responses/OfferHub429"
        "500":
          $ref: "#/components/responses/OfferHub500"
        "503":
          $ref: "#/components/responses/OfferHub503"
  /api/v1/envelopes:
    post:
      operationId: createEnvelope
      summary: Send HTML or a PDF for signing. Each signer is mailed a link, unless it is a draft
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:write`. At most 600 requests in 60 seconds. The body may have 31,457,280 bytes.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                title:
                  type: string
                  minLength: 1
                  maxLength: 200
                content:
                  type: string
                document:
                  type: object
                  properties:
                    pdf:
                      type: string
                  required:
                    - pdf
                signers:
                  minItems: 1
                  maxItems: 50
                  type: array
                  items:
                    type: object
                    properties:
                      id:
                        type: string
                        minLength: 1
                        maxLength: 100
                      name:
                        type: string
                        minLength: 1
                        maxLength: 200
                      email:
                        type: string
                        minLength: 1
                      role:
                        type: string
                        minLength: 1
                        maxLength: 100
                      fields:
                        maxItems: 50
                        type: array
                        items:
                          type: object
                          properties:
                            page:
                              type: integer
                              minimum: 1
                              maximum: 100000
                              default: 1
                            x:
                              type: number
                              minimum: 0
                              maximum: 100
                            y:
                              type: number
                              minimum: 0
                              maximum: 100
                            width:
                              type: number
                              minimum: 1
                              maximum: 100
                              default: 28
                            height:
                              type: number
                              minimum: 1
                              maximum: 100
                              default: 7
                          required:
                            - x
                            - y
                    required:
                      - name
                      - email
                signingOrder:
                  type: string
                  enum:
                    - parallel
                    - sequential
                language:
                  type: string
                  enum:
                    - de
                    - en
                    - es
                    - fr
                    - it
                    - pt
                    - nl
                    - pl
                message:
                  type: string
                  minLength: 1
                  maxLength: 2000
                reminderDays:
                  type: integer
                  minimum: 0
                  maximum: 365
                expiresAt:
                  type: string
                draft:
                  type: boolean
              required:
                - title
                - signers
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateEnvelopeReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
    get:
      operationId: listEnvelopes
      summary: List your envelopes, the newest first
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:read`. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:read
      parameters:
        - name: status
          in: query
          required: false
          schema:
            type: string
            enum:
              - draft
              - pending
              - partial
              - completed
              - declined
              - voided
              - expired
        - name: limit
          in: query
          required: false
          schema:
            type: integer
            minimum: 1
            maximum: 100
            default: 25
        - name: offset
          in: query
          required: false
          schema:
            type: integer
            minimum: 0
            maximum: 1000000000
            default: 0
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListEnvelopesReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}:
    get:
      operationId: getEnvelope
      summary: Read an envelope, with its content and who has signed
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:read`. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Envelope"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
    patch:
      operationId: reviseEnvelope
      summary: Change a draft’s title, document, signers, language or expiry
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:write`. At most 600 requests in 60 seconds. The body may have 31,457,280 bytes.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                title:
                  type: string
                  minLength: 1
                  maxLength: 200
                content:
                  type: string
                document:
                  type: object
                  properties:
                    pdf:
                      type: string
                  required:
                    - pdf
                signers:
                  minItems: 1
                  maxItems: 50
                  type: array
                  items:
                    type: object
                    properties:
                      id:
                        type: string
                        minLength: 1
                        maxLength: 100
                      name:
                        type: string
                        minLength: 1
                        maxLength: 200
                      email:
                        type: string
                        minLength: 1
                      role:
                        type: string
                        minLength: 1
                        maxLength: 100
                      fields:
                        maxItems: 50
                        type: array
                        items:
                          type: object
                          properties:
                            page:
                              type: integer
                              minimum: 1
                              maximum: 100000
                              default: 1
                            x:
                              type: number
                              minimum: 0
                              maximum: 100
                            y:
                              type: number
                              minimum: 0
                              maximum: 100
                            width:
                              type: number
                              minimum: 1
                              maximum: 100
                              default: 28
                            height:
                              type: number
                              minimum: 1
                              maximum: 100
                              default: 7
                          required:
                            - x
                            - y
                    required:
                      - name
                      - email
                language:
                  type: string
                  enum:
                    - de
                    - en
                    - es
                    - fr
                    - it
                    - pt
                    - nl
                    - pl
                expiresAt:
                  type: string
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateEnvelopeReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
    delete:
      operationId: deleteEnvelope
      summary: Delete an envelope that not everyone has signed
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:write`. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteEnvelopeReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}/sign:
    post:
      operationId: signEnvelope
      summary: Submit a signature for one of the envelope’s signers
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:write`. At most 600 requests in 60 seconds. The body may have 5,242,880 bytes.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                signerId:
                  type: string
                  minLength: 1
                  maxLength: 100
                signatureData:
                  type: string
                  minLength: 1
                signatureType:
                  type: string
                  enum:
                    - typed
                    - drawn
                    - image
                  default: typed
                signatureFont:
                  type: string
                  enum:
                    - dancing-script
                    - great-vibes
                    - caveat
                consentVersion:
                  type: string
                  minLength: 1
                  maxLength: 100
                consentedAt:
                  type: string
              required:
                - signerId
                - signatureData
                - consentVersion
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateEnvelopeReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}/finalize:
    post:
      operationId: finalizeEnvelope
      summary: Send a draft to its signers
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:write`. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateEnvelopeReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}/decline:
    post:
      operationId: declineEnvelope
      summary: Record that one of the signers declines, which ends the envelope
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                signerId:
                  type: string
                  minLength: 1
                  maxLength: 100
                reason:
                  type: string
                  minLength: 1
                  maxLength: 1000
              required:
                - signerId
                - reason
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateEnvelopeReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}/void:
    post:
      operationId: voidEnvelope
      summary: Withdraw an envelope that not everyone has signed, and tell its signers
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:write`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                reason:
                  type: string
                  minLength: 1
                  maxLength: 1000
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateEnvelopeReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}/resend:
    post:
      operationId: resendSigningLink
      summary: Mail a signer’s link again. With a corrected address, a new link replaces the old one
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:write`. At most 60 requests in 3600 seconds. The body may have 1,048,576 bytes.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                signerId:
                  type: string
                  minLength: 1
                  maxLength: 100
                email:
                  type: string
                  minLength: 1
              required:
                - signerId
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateEnvelopeReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}/verify:
    post:
      operationId: verifyEnvelope
      summary: Check that the content, the signatures, the PDF and the audit trail are unchanged
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:read`. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VerifyEnvelopeReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}/audit:
    get:
      operationId: getEnvelopeAudit
      summary: Read an envelope’s whole audit trail
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:read`. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeAudit"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}/reassert:
    post:
      operationId: reassertEnvelope
      summary: Add a new MIR claim on a completed envelope’s PDF to the public log
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:write`. At most 60 requests in 3600 seconds.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReassertEnvelopeReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}/pdf:
    get:
      operationId: downloadSignedDocument
      summary: Download the signed and sealed PDF
      description: SignerAuthority. Needs no key. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security: []
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - name: download
          in: query
          required: false
          schema:
            type: boolean
            default: false
      responses:
        "200":
          description: Success
          content:
            application/pdf:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}/certificate:
    get:
      operationId: downloadCertificate
      summary: Download the certificate of completion
      description: SignerAuthority. Needs no key. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security: []
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - name: download
          in: query
          required: false
          schema:
            type: boolean
            default: false
      responses:
        "200":
          description: Success
          content:
            application/pdf:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}/dispute:
    post:
      operationId: disputeEnvelope
      summary: Take a completed envelope to a dispute, with the signed PDF as evidence. This stops its escrow
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `disputes:create`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - disputes:create
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                reason:
                  type: string
                  minLength: 1
                  maxLength: 10000
                escrowAmount:
                  description: The sum in dispute, in the smallest unit. By default all that the agreement’s escrow holds. Without an escrow, no money moves
                  type:
                    - string
                    - number
                escrowId:
                  description: Needed only where the agreement has several funded escrows
                  type: string
                  minLength: 1
                signerId:
                  description: The other party, where several others have signed
                  type: string
                  minLength: 1
                  maxLength: 100
                token:
                  description: Of escrowAmount, where there is no escrow
                  type: string
                  pattern: ^[A-Z0-9]([A-Z0-9._:-]{0,78}[A-Z0-9])?$
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisputeDealReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/envelopes/{id}/disputes:
    get:
      operationId: listEnvelopeDisputes
      summary: List your disputes over an envelope, with their progress, oldest first
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:read`. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - envelopes:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListEnvelopeDisputesReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/keys:
    post:
      operationId: createKey
      summary: Make an API key for the person who is signed in. The key is shown only here
      description: SignerAuthority. Takes the cookie of a signed-in person. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - SignerAuthority
      security:
        - session: []
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 200
              required:
                - name
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateKeyReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
    get:
      operationId: listKeys
      summary: List your account’s keys
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `keys:manage`. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - keys:manage
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListKeysReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/keys/{id}:
    delete:
      operationId: revokeKey
      summary: Revoke one of your account’s keys
      description: SignerAuthority. Takes a `sa_` or `pct_` key with the scope `keys:manage`. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security:
        - apiKey:
            - keys:manage
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RevokeKeyReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "401":
          $ref: "#/components/responses/SignerAuthority401"
        "403":
          $ref: "#/components/responses/SignerAuthority403"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "413":
          $ref: "#/components/responses/SignerAuthority413"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "502":
          $ref: "#/components/responses/SignerAuthority502"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/webhooks:
    post:
      operationId: createWebhook
      summary: Have events posted to a URL. The secret that signs them is shown only here
      description: |-
        SignerAuthority. Takes a `sa_` or `pct_` key with the scope `webhooks:manage`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.

        CanUSign. Takes a `canu_` or `pct_` key with the scope `webhooks:manage`. At most 60 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - SignerAuthority
        - CanUSign
      security:
        - apiKey:
            - webhooks:manage
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                url:
                  type: string
                  minLength: 1
                  maxLength: 2000
                events:
                  maxItems: 100
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 200
              required:
                - url
                - events
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/CreateWebhookReply"
                  - $ref: "#/components/schemas/CreateContractWebhookReply"
        "400":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign400"
        "401":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign401"
        "403":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign403"
        "404":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign404"
        "409":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign409"
        "413":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign413"
        "429":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign429"
        "500":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign500"
        "502":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign502"
        "503":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign503"
    get:
      operationId: listWebhooks
      summary: List your webhooks
      description: |-
        SignerAuthority. Takes a `sa_` or `pct_` key with the scope `webhooks:manage`. At most 600 requests in 60 seconds.

        CanUSign. Takes a `canu_` or `pct_` key with the scope `webhooks:manage`. At most 60 requests in 60 seconds.
      tags:
        - SignerAuthority
        - CanUSign
      security:
        - apiKey:
            - webhooks:manage
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ListWebhooksReply"
                  - $ref: "#/components/schemas/ListContractWebhooksReply"
        "400":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign400"
        "401":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign401"
        "403":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign403"
        "404":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign404"
        "409":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign409"
        "429":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign429"
        "500":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign500"
        "503":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign503"
  /api/v1/webhooks/{id}:
    get:
      operationId: getWebhook
      summary: Read one of your webhooks
      description: |-
        SignerAuthority. Takes a `sa_` or `pct_` key with the scope `webhooks:manage`. At most 600 requests in 60 seconds.

        CanUSign. Takes a `canu_` or `pct_` key with the scope `webhooks:manage`. At most 60 requests in 60 seconds.
      tags:
        - SignerAuthority
        - CanUSign
      security:
        - apiKey:
            - webhooks:manage
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Webhook"
                  - $ref: "#/components/schemas/ContractWebhook"
        "400":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign400"
        "401":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign401"
        "403":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign403"
        "404":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign404"
        "409":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign409"
        "429":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign429"
        "500":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign500"
        "503":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign503"
    patch:
      operationId: updateWebhook
      summary: Change a webhook’s URL or events, or disable it
      description: |-
        SignerAuthority. Takes a `sa_` or `pct_` key with the scope `webhooks:manage`. At most 600 requests in 60 seconds. The body may have 1,048,576 bytes.

        CanUSign. Takes a `canu_` or `pct_` key with the scope `webhooks:manage`. At most 60 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - SignerAuthority
        - CanUSign
      security:
        - apiKey:
            - webhooks:manage
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                url:
                  type: string
                  minLength: 1
                  maxLength: 2000
                events:
                  maxItems: 100
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 200
                active:
                  type: boolean
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Webhook"
                  - $ref: "#/components/schemas/UpdateContractWebhookReply"
        "400":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign400"
        "401":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign401"
        "403":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign403"
        "404":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign404"
        "409":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign409"
        "413":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign413"
        "429":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign429"
        "500":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign500"
        "502":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign502"
        "503":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign503"
    delete:
      operationId: deleteWebhook
      summary: Delete a webhook, and with it the retries that it is still owed
      description: |-
        SignerAuthority. Takes a `sa_` or `pct_` key with the scope `webhooks:manage`. At most 600 requests in 60 seconds.

        CanUSign. Takes a `canu_` or `pct_` key with the scope `webhooks:manage`. At most 60 requests in 60 seconds.
      tags:
        - SignerAuthority
        - CanUSign
      security:
        - apiKey:
            - webhooks:manage
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/DeleteWebhookReply"
                  - $ref: "#/components/schemas/DeleteContractWebhookReply"
        "400":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign400"
        "401":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign401"
        "403":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign403"
        "404":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign404"
        "409":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign409"
        "413":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign413"
        "429":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign429"
        "500":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign500"
        "502":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign502"
        "503":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign503"
  /api/v1/webhooks/{id}/logs:
    get:
      operationId: listWebhookDeliveries
      summary: List a webhook’s deliveries with each try, the newest first
      description: |-
        SignerAuthority. Takes a `sa_` or `pct_` key with the scope `webhooks:manage`. At most 600 requests in 60 seconds.

        CanUSign. Takes a `canu_` or `pct_` key with the scope `webhooks:manage`. At most 60 requests in 60 seconds.
      tags:
        - SignerAuthority
        - CanUSign
      security:
        - apiKey:
            - webhooks:manage
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - name: limit
          in: query
          required: false
          schema:
            type: integer
            minimum: 1
            maximum: 100
            default: 50
        - name: offset
          in: query
          required: false
          schema:
            type: integer
            minimum: 0
            maximum: 1000000000
            default: 0
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ListWebhookDeliveriesReply"
                  - $ref: "#/components/schemas/ListContractWebhookDeliveriesReply"
        "400":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign400"
        "401":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign401"
        "403":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign403"
        "404":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign404"
        "409":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign409"
        "429":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign429"
        "500":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign500"
        "503":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign503"
  /api/v1/webhooks/{id}/logs/{deliveryId}/resend:
    post:
      operationId: resendWebhookDelivery
      summary: Send a delivery again, with the same id and bytes
      description: |-
        SignerAuthority. Takes a `sa_` or `pct_` key with the scope `webhooks:manage`. At most 600 requests in 60 seconds.

        CanUSign. Takes a `canu_` or `pct_` key with the scope `webhooks:manage`. At most 60 requests in 60 seconds.
      tags:
        - SignerAuthority
        - CanUSign
      security:
        - apiKey:
            - webhooks:manage
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - name: deliveryId
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ResendWebhookDeliveryReply"
                  - $ref: "#/components/schemas/ResendContractWebhookDeliveryReply"
        "400":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign400"
        "401":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign401"
        "403":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign403"
        "404":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign404"
        "409":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign409"
        "413":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign413"
        "429":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign429"
        "500":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign500"
        "502":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign502"
        "503":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign503"
  /api/v1/webhooks/{id}/rotate-secret:
    post:
      operationId: rotateWebhookSecret
      summary: Replace a webhook’s secret. Every try from now on is signed with the new one
      description: |-
        SignerAuthority. Takes a `sa_` or `pct_` key with the scope `webhooks:manage`. At most 600 requests in 60 seconds.

        CanUSign. Takes a `canu_` or `pct_` key with the scope `webhooks:manage`. At most 60 requests in 60 seconds.
      tags:
        - SignerAuthority
        - CanUSign
      security:
        - apiKey:
            - webhooks:manage
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/RotateWebhookSecretReply"
                  - $ref: "#/components/schemas/RotateContractWebhookSecretReply"
        "400":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign400"
        "401":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign401"
        "403":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign403"
        "404":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign404"
        "409":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign409"
        "413":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign413"
        "429":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign429"
        "500":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign500"
        "502":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign502"
        "503":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign503"
  /.well-known/mir.json:
    get:
      operationId: getMirKeys
      summary: Read the key that signs this server’s MIR claims
      description: SignerAuthority. Needs no key. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security: []
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MirKeys"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/log/keys:
    get:
      operationId: getServerKeys
      summary: Read the log’s key and the seal’s certificate, as a file for pacta verify --trust
      description: SignerAuthority. Needs no key. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security: []
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServerKeys"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/log/checkpoint:
    get:
      operationId: getLogCheckpoint
      summary: Read the log’s size, root hash and signed checkpoint
      description: SignerAuthority. Needs no key. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security: []
      parameters: []
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LogCheckpoint"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/log/entries:
    get:
      operationId: listLogEntries
      summary: Read the log’s claims in order
      description: SignerAuthority. Needs no key. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security: []
      parameters:
        - name: limit
          in: query
          required: false
          schema:
            type: integer
            minimum: 1
            maximum: 100
            default: 100
        - name: offset
          in: query
          required: false
          schema:
            type: integer
            minimum: 0
            maximum: 1000000000
            default: 0
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListLogEntriesReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/log/consistency:
    get:
      operationId: proveLogConsistency
      summary: Prove that the log at one size is the start of the log at a later size
      description: SignerAuthority. Needs no key. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security: []
      parameters:
        - name: from
          in: query
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
        - name: to
          in: query
          required: false
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProveLogConsistencyReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/assertions/lookup:
    get:
      operationId: lookUpAssertions
      summary: Find the claims on a file’s SHA-256, each with its proof of inclusion in the log
      description: SignerAuthority. Needs no key. At most 600 requests in 60 seconds.
      tags:
        - SignerAuthority
      security: []
      parameters:
        - name: hash
          in: query
          required: true
          schema:
            type: string
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LookUpAssertionsReply"
        "400":
          $ref: "#/components/responses/SignerAuthority400"
        "404":
          $ref: "#/components/responses/SignerAuthority404"
        "429":
          $ref: "#/components/responses/SignerAuthority429"
        "500":
          $ref: "#/components/responses/SignerAuthority500"
        "503":
          $ref: "#/components/responses/SignerAuthority503"
  /api/v1/cases/{id}/evidence:
    get:
      operationId: downloadEvidence
      summary: Download a finished case’s audit chain, sealed PDFs and proofs as a signed ZIP file
      description: |-
        SignerAuthority. Takes a `sa_` or `pct_` key with the scope `envelopes:read`. At most 600 requests in 60 seconds.

        CanUSign. Takes a `canu_` or `pct_` key with the scope `envelopes:read`. At most 60 requests in 60 seconds.
      tags:
        - SignerAuthority
        - CanUSign
      security:
        - apiKey:
            - envelopes:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/zip:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign400"
        "401":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign401"
        "403":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign403"
        "404":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign404"
        "409":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign409"
        "429":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign429"
        "500":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign500"
        "503":
          $ref: "#/components/responses/SignerAuthorityOrCanUSign503"
  /api/v1/contracts/from-template:
    get:
      operationId: listContractTemplates
      summary: List the ready-made contracts, with the variables of each
      description: CanUSign. Takes a `canu_` or `pct_` key with the scope `envelopes:read`. At most 60 requests in 60 seconds.
      tags:
        - CanUSign
      security:
        - apiKey:
            - envelopes:read
      parameters:
        - name: language
          in: query
          required: false
          schema:
            type: string
            enum:
              - de
              - en
              - es
              - fr
              - it
              - pt
              - nl
              - pl
            default: en
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListContractTemplatesReply"
        "400":
          $ref: "#/components/responses/CanUSign400"
        "401":
          $ref: "#/components/responses/CanUSign401"
        "403":
          $ref: "#/components/responses/CanUSign403"
        "404":
          $ref: "#/components/responses/CanUSign404"
        "409":
          $ref: "#/components/responses/CanUSign409"
        "429":
          $ref: "#/components/responses/CanUSign429"
        "500":
          $ref: "#/components/responses/CanUSign500"
        "503":
          $ref: "#/components/responses/CanUSign503"
    post:
      operationId: createContractFromTemplate
      summary: Make a contract from a template. A variable that is left out prints as a blank
      description: CanUSign. Takes a `canu_` or `pct_` key with the scope `envelopes:write`. At most 60 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - CanUSign
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                template:
                  type: string
                  minLength: 1
                  maxLength: 100
                language:
                  type: string
                  enum:
                    - de
                    - en
                    - es
                    - fr
                    - it
                    - pt
                    - nl
                    - pl
                  default: en
                variables:
                  type: object
                  propertyNames:
                    type: string
                    maxLength: 100
                  additionalProperties:
                    type: string
                    maxLength: 10000
                  default: {}
                title:
                  type: string
                  minLength: 1
                  maxLength: 200
                tags:
                  maxItems: 50
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 100
                finalize:
                  type: boolean
                  default: false
                expiresAt:
                  type: string
              required:
                - template
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateContractFromTemplateReply"
        "400":
          $ref: "#/components/responses/CanUSign400"
        "401":
          $ref: "#/components/responses/CanUSign401"
        "403":
          $ref: "#/components/responses/CanUSign403"
        "404":
          $ref: "#/components/responses/CanUSign404"
        "409":
          $ref: "#/components/responses/CanUSign409"
        "413":
          $ref: "#/components/responses/CanUSign413"
        "429":
          $ref: "#/components/responses/CanUSign429"
        "500":
          $ref: "#/components/responses/CanUSign500"
        "502":
          $ref: "#/components/responses/CanUSign502"
        "503":
          $ref: "#/components/responses/CanUSign503"
  /api/v1/contracts:
    post:
      operationId: createContract
      summary: Make a contract from HTML or a PDF, with one link that all its parties sign by
      description: CanUSign. Takes a `canu_` or `pct_` key with the scope `envelopes:write`. At most 60 requests in 60 seconds. The body may have 31,457,280 bytes.
      tags:
        - CanUSign
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                title:
                  type: string
                  minLength: 1
                  maxLength: 200
                content:
                  type: string
                document:
                  type: object
                  properties:
                    pdf:
                      type: string
                  required:
                    - pdf
                language:
                  type: string
                  enum:
                    - de
                    - en
                    - es
                    - fr
                    - it
                    - pt
                    - nl
                    - pl
                  default: en
                signatureFields:
                  maxItems: 26
                  type: array
                  items:
                    type: object
                    properties:
                      label:
                        type: string
                        minLength: 1
                        maxLength: 100
                      page:
                        type: integer
                        minimum: 1
                        maximum: 100000
                        default: 1
                      x:
                        type: number
                        minimum: 0
                        maximum: 100
                      y:
                        type: number
                        minimum: 0
                        maximum: 100
                      width:
                        type: number
                        minimum: 1
                        maximum: 100
                        default: 28
                      height:
                        type: number
                        minimum: 1
                        maximum: 100
                        default: 7
                tags:
                  maxItems: 50
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 100
                finalize:
                  type: boolean
                  default: false
                expiresAt:
                  type: string
              required:
                - title
      responses:
        "201":
          description: Created
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateContractReply"
        "400":
          $ref: "#/components/responses/CanUSign400"
        "401":
          $ref: "#/components/responses/CanUSign401"
        "403":
          $ref: "#/components/responses/CanUSign403"
        "404":
          $ref: "#/components/responses/CanUSign404"
        "409":
          $ref: "#/components/responses/CanUSign409"
        "413":
          $ref: "#/components/responses/CanUSign413"
        "429":
          $ref: "#/components/responses/CanUSign429"
        "500":
          $ref: "#/components/responses/CanUSign500"
        "502":
          $ref: "#/components/responses/CanUSign502"
        "503":
          $ref: "#/components/responses/CanUSign503"
    get:
      operationId: listContracts
      summary: List your contracts, the newest first, at most 100 at a time
      description: CanUSign. Takes a `canu_` or `pct_` key with the scope `envelopes:read`. At most 60 requests in 60 seconds.
      tags:
        - CanUSign
      security:
        - apiKey:
            - envelopes:read
      parameters:
        - name: status
          in: query
          required: false
          schema:
            type: string
            enum:
              - draft
              - pending
              - signed
              - declined
              - voided
              - expired
        - name: limit
          in: query
          required: false
          schema:
            type: integer
            minimum: 1
            maximum: 9007199254740991
            default: 50
        - name: offset
          in: query
          required: false
          schema:
            type: integer
            minimum: 0
            maximum: 1000000000
            default: 0
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListContractsReply"
        "400":
          $ref: "#/components/responses/CanUSign400"
        "401":
          $ref: "#/components/responses/CanUSign401"
        "403":
          $ref: "#/components/responses/CanUSign403"
        "404":
          $ref: "#/components/responses/CanUSign404"
        "409":
          $ref: "#/components/responses/CanUSign409"
        "429":
          $ref: "#/components/responses/CanUSign429"
        "500":
          $ref: "#/components/responses/CanUSign500"
        "503":
          $ref: "#/components/responses/CanUSign503"
  /api/v1/contracts/{id}:
    get:
      operationId: getContract
      summary: Read a contract by its id or token, with its content and who has signed
      description: CanUSign. Takes a `canu_` or `pct_` key with the scope `envelopes:read`. At most 60 requests in 60 seconds.
      tags:
        - CanUSign
      security:
        - apiKey:
            - envelopes:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Contract"
        "400":
          $ref: "#/components/responses/CanUSign400"
        "401":
          $ref: "#/components/responses/CanUSign401"
        "403":
          $ref: "#/components/responses/CanUSign403"
        "404":
          $ref: "#/components/responses/CanUSign404"
        "409":
          $ref: "#/components/responses/CanUSign409"
        "429":
          $ref: "#/components/responses/CanUSign429"
        "500":
          $ref: "#/components/responses/CanUSign500"
        "503":
          $ref: "#/components/responses/CanUSign503"
    delete:
      operationId: deleteContract
      summary: Delete a contract that not everyone has signed. Its link stops working
      description: CanUSign. Takes a `canu_` or `pct_` key with the scope `envelopes:write`. At most 60 requests in 60 seconds.
      tags:
        - CanUSign
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteContractReply"
        "400":
          $ref: "#/components/responses/CanUSign400"
        "401":
          $ref: "#/components/responses/CanUSign401"
        "403":
          $ref: "#/components/responses/CanUSign403"
        "404":
          $ref: "#/components/responses/CanUSign404"
        "409":
          $ref: "#/components/responses/CanUSign409"
        "413":
          $ref: "#/components/responses/CanUSign413"
        "429":
          $ref: "#/components/responses/CanUSign429"
        "500":
          $ref: "#/components/responses/CanUSign500"
        "502":
          $ref: "#/components/responses/CanUSign502"
        "503":
          $ref: "#/components/responses/CanUSign503"
    patch:
      operationId: reviseContract
      summary: Change a draft’s title, document, fields, tags, language or expiry
      description: CanUSign. Takes a `canu_` or `pct_` key with the scope `envelopes:write`. At most 60 requests in 60 seconds. The body may have 31,457,280 bytes.
      tags:
        - CanUSign
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                title:
                  type: string
                  minLength: 1
                  maxLength: 200
                content:
                  type: string
                document:
                  type: object
                  properties:
                    pdf:
                      type: string
                  required:
                    - pdf
                language:
                  type: string
                  enum:
                    - de
                    - en
                    - es
                    - fr
                    - it
                    - pt
                    - nl
                    - pl
                signatureFields:
                  maxItems: 26
                  type: array
                  items:
                    type: object
                    properties:
                      label:
                        type: string
                        minLength: 1
                        maxLength: 100
                      page:
                        type: integer
                        minimum: 1
                        maximum: 100000
                        default: 1
                      x:
                        type: number
                        minimum: 0
                        maximum: 100
                      y:
                        type: number
                        minimum: 0
                        maximum: 100
                      width:
                        type: number
                        minimum: 1
                        maximum: 100
                        default: 28
                      height:
                        type: number
                        minimum: 1
                        maximum: 100
                        default: 7
                tags:
                  maxItems: 50
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 100
                expiresAt:
                  type: string
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateContractReply"
        "400":
          $ref: "#/components/responses/CanUSign400"
        "401":
          $ref: "#/components/responses/CanUSign401"
        "403":
          $ref: "#/components/responses/CanUSign403"
        "404":
          $ref: "#/components/responses/CanUSign404"
        "409":
          $ref: "#/components/responses/CanUSign409"
        "413":
          $ref: "#/components/responses/CanUSign413"
        "429":
          $ref: "#/components/responses/CanUSign429"
        "500":
          $ref: "#/components/responses/CanUSign500"
        "502":
          $ref: "#/components/responses/CanUSign502"
        "503":
          $ref: "#/components/responses/CanUSign503"
  /api/v1/contracts/{id}/finalize:
    post:
      operationId: finalizeContract
      summary: Open a draft for signing
      description: CanUSign. Takes a `canu_` or `pct_` key with the scope `envelopes:write`. At most 60 requests in 60 seconds.
      tags:
        - CanUSign
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateContractReply"
        "400":
          $ref: "#/components/responses/CanUSign400"
        "401":
          $ref: "#/components/responses/CanUSign401"
        "403":
          $ref: "#/components/responses/CanUSign403"
        "404":
          $ref: "#/components/responses/CanUSign404"
        "409":
          $ref: "#/components/responses/CanUSign409"
        "413":
          $ref: "#/components/responses/CanUSign413"
        "429":
          $ref: "#/components/responses/CanUSign429"
        "500":
          $ref: "#/components/responses/CanUSign500"
        "502":
          $ref: "#/components/responses/CanUSign502"
        "503":
          $ref: "#/components/responses/CanUSign503"
  /api/v1/contracts/{id}/sign:
    post:
      operationId: signContract
      summary: Submit a party’s signature for one of the contract’s fields
      description: CanUSign. Takes a `canu_` or `pct_` key with the scope `envelopes:write`. At most 60 requests in 60 seconds. The body may have 5,242,880 bytes.
      tags:
        - CanUSign
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                fieldId:
                  type: string
                  minLength: 1
                  maxLength: 100
                signerName:
                  type: string
                  minLength: 1
                  maxLength: 200
                signatureData:
                  type: string
                  minLength: 1
                signatureType:
                  type: string
                  enum:
                    - typed
                    - drawn
                    - image
                  default: typed
                signatureFont:
                  type: string
                  enum:
                    - dancing-script
                    - great-vibes
                    - caveat
                consentVersion:
                  type: string
                  minLength: 1
                  maxLength: 100
                consentedAt:
                  type: string
              required:
                - fieldId
                - signerName
                - signatureData
                - consentVersion
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateContractReply"
        "400":
          $ref: "#/components/responses/CanUSign400"
        "401":
          $ref: "#/components/responses/CanUSign401"
        "403":
          $ref: "#/components/responses/CanUSign403"
        "404":
          $ref: "#/components/responses/CanUSign404"
        "409":
          $ref: "#/components/responses/CanUSign409"
        "413":
          $ref: "#/components/responses/CanUSign413"
        "429":
          $ref: "#/components/responses/CanUSign429"
        "500":
          $ref: "#/components/responses/CanUSign500"
        "502":
          $ref: "#/components/responses/CanUSign502"
        "503":
          $ref: "#/components/responses/CanUSign503"
  /api/v1/contracts/{id}/void:
    post:
      operationId: voidContract
      summary: Withdraw a contract that not everyone has signed, and keep it on record
      description: CanUSign. Takes a `canu_` or `pct_` key with the scope `envelopes:write`. At most 60 requests in 60 seconds. The body may have 1,048,576 bytes.
      tags:
        - CanUSign
      security:
        - apiKey:
            - envelopes:write
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                reason:
                  type: string
                  minLength: 1
                  maxLength: 1000
      responses:
        "200":
          description: Success
          headers:
            Idempotent-Replay:
              $ref: "#/components/headers/Idempotent-Replay"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateContractReply"
        "400":
          $ref: "#/components/responses/CanUSign400"
        "401":
          $ref: "#/components/responses/CanUSign401"
        "403":
          $ref: "#/components/responses/CanUSign403"
        "404":
          $ref: "#/components/responses/CanUSign404"
        "409":
          $ref: "#/components/responses/CanUSign409"
        "413":
          $ref: "#/components/responses/CanUSign413"
        "429":
          $ref: "#/components/responses/CanUSign429"
        "500":
          $ref: "#/components/responses/CanUSign500"
        "502":
          $ref: "#/components/responses/CanUSign502"
        "503":
          $ref: "#/components/responses/CanUSign503"
  /api/v1/contracts/{id}/pdf:
    get:
      operationId: downloadSignedContract
      summary: Download a signed contract as a sealed PDF
      description: CanUSign. Takes a `canu_` or `pct_` key with the scope `envelopes:read`. At most 60 requests in 60 seconds.
      tags:
        - CanUSign
      security:
        - apiKey:
            - envelopes:read
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
        - name: download
          in: query
          required: false
          schema:
            type: boolean
            default: false
      responses:
        "200":
          description: Success
          content:
            application/pdf:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/CanUSign400"
        "401":
          $ref: "#/components/responses/CanUSign401"
        "403":
          $ref: "#/components/responses/CanUSign403"
        "404":
          $ref: "#/components/responses/CanUSign404"
        "409":
          $ref: "#/components/responses/CanUSign409"
        "429":
          $ref: "#/components/responses/CanUSign429"
        "500":
          $ref: "#/components/responses/CanUSign500"
        "503":
          $ref: "#/components/responses/CanUSign503"
webhooks:
  standard:
    post:
      operationId: standardDelivery
      summary: Any event, to an endpoint that a pct_ or sa_ key made at /api/v1/webhooks (Standard Webhooks)
      security: []
      parameters:
        - name: webhook-id
          in: header
          description: The same on every try, so that a receiver can drop a repeat
          required: true
          schema:
            type: string
        - name: webhook-timestamp
          in: header
          description: When this try was made, in Unix seconds
          required: true
          schema:
            type: string
        - name: webhook-signature
          in: header
          description: '"v1," and the base64 HMAC-SHA256 of ID.TIMESTAMP.BODY, keyed with the base64-decoded secret after whsec_'
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                id:
                  type: string
                  description: The same on every try, so that a receiver can drop a repeat
                type:
                  type: string
                  enum:
                    - negotiation.pending
                    - negotiation.agreed
                    - negotiation.failed
                    - negotiation.suggested
                    - negotiation.counter
                    - document.created
                    - document.signed
                    - document.completed
                    - document.verified
                    - document.declined
                    - document.voided
                    - document.expired
                    - contract.created
                    - contract.signed
                    - contract.completed
                    - contract.deleted
                    - contract.declined
                    - contract.voided
                    - contract.expired
                    - session.started
                    - session.turn
                    - session.ended
                    - dispute_opened
                    - evidence_added
                    - evidence_file_uploaded
                    - mediator_assigned
                    - mediation_session_opened
                    - mediation_session_settled
                    - mediation_session_failed
                    - model_ruling_proposed
                    - model_ruling_appealed
                    - escalated_to_arbitration
                    - arbitrator_assigned
                    - neutral_unavailable
                    - neutral_withdrawn
                    - reminder_sent
                    - vote_cast
                    - deadline_extended
                    - dispute_resolved
                    - dispute_timeout
                    - award_sealed
                    - initiated_contract
                    - deposited_fund
                    - released_fund
                    - auto_released
                    - escrow_disputed
                    - escrow_resolved
                    - escrow_milestone_added
                    - escrow_milestone_approved
                    - escrow_milestone_released
                    - account_credited
                    - account_debited
                    - payout_made
                    - contract_initialized
                    - timeout_updated
                    - cfg_upd
                    - contract_paused
                    - contract_unpaused
                    - suspicious_activity_reported
                    - circuit_breaker_reset
                    - rate_limit_updated
                    - mediator_added
                    - mediator_removed
                    - arbitrator_added
                    - arbitrator_removed
                    - moderator_added
                    - moderator_removed
                timestamp:
                  type: string
                  description: When it happened, in ISO 8601
                data:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
                  description: The case’s id and the facts of the event. The id is agentDealRoomId for a deal, session_id for a mediation, and id for a document
              required:
                - id
                - type
                - timestamp
                - data
      responses:
        2XX:
          description: The delivery has arrived
        default:
          description: It is tried again, after waits of 3, 20, 300, 3600, 14400, 25200, 43200 seconds
  dealroom:
    post:
      operationId: dealroomDelivery
      summary: News of a deal, to an endpoint made at /api/v1/agent/webhooks
      security: []
      parameters:
        - name: X-Dealroom-Event
          in: header
          description: The event’s name
          required: true
          schema:
            type: string
        - name: X-Dealroom-Delivery
          in: header
          description: The same on every try, so that a receiver can drop a repeat
          required: true
          schema:
            type: string
        - name: X-Dealroom-Signature
          in: header
          description: '"sha256=" and the hex HMAC-SHA256 of the raw body, keyed with the whole secret'
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                event:
                  type: string
                  enum:
                    - negotiation.pending
                    - negotiation.agreed
                    - negotiation.failed
                    - negotiation.suggested
                    - negotiation.counter
                timestamp:
                  type: string
                  description: When it happened, in ISO 8601
                data:
                  type: object
                  properties:
                    agentDealRoomId:
                      type: string
                  required:
                    - agentDealRoomId
                  additionalProperties: {}
                  description: The case’s id and the facts of the event
              required:
                - event
                - timestamp
                - data
      responses:
        2XX:
          description: The delivery has arrived
        default:
          description: It is tried again, after waits of 2, 4, 8 seconds
  canusign:
    post:
      operationId: canusignDelivery
      summary: News of a contract, to an endpoint that a canu_ key made at /api/v1/webhooks
      security: []
      parameters:
        - name: X-CanUSign-Event
          in: header
          description: The event’s name
          required: true
          schema:
            type: string
        - name: X-CanUSign-Delivery
          in: header
          description: The same on every try, so that a receiver can drop a repeat
          required: true
          schema:
            type: string
        - name: X-CanUSign-Signature
          in: header
          description: '"sha256=" and the hex HMAC-SHA256 of the raw body, keyed with the whole secret'
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                id:
                  type: string
                  description: The same on every try, so that a receiver can drop a repeat
                event:
                  type: string
                  enum:
                    - contract.created
                    - contract.signed
                    - contract.completed
                    - contract.deleted
                    - contract.declined
                    - contract.voided
                    - contract.expired
                created_at:
                  type: string
                  description: When it happened, in ISO 8601
                data:
                  type: object
                  properties:
                    id:
                      type: string
                    token:
                      type: string
                    title:
                      type: string
                    status:
                      type: string
                    signerName:
                      description: Of the signer who acted
                      type: string
                  required:
                    - id
                    - token
                    - title
                    - status
                  additionalProperties: {}
                  description: The case’s id and the facts of the event
              required:
                - id
                - event
                - created_at
                - data
      responses:
        2XX:
          description: The delivery has arrived
        default:
          description: It is tried again, after waits of 3, 20, 300, 3600, 14400, 25200, 43200 seconds
components:
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
      description: A pct_ key opens every API. A drk_, svd_, sa_ or canu_ key opens its own.
    session:
      type: apiKey
      in: cookie
      name: pacta_session
      description: The cookie of a person who is signed in.
  parameters:
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: For 24 hours, the same request under the same key gets the first answer and changes nothing
      schema:
        type: string
        pattern: ^[A-Za-z0-9_-]{1,200}$
  headers:
    Idempotent-Replay:
      description: Present when this is the stored answer to an earlier request
      schema:
        type: string
    Retry-After:
      description: The seconds to wait before trying again
      schema:
        type: integer
    X-RateLimit-Limit:
      description: The requests that the window allows
      schema:
        type: integer
    X-RateLimit-Remaining:
      description: The requests that are left
      schema:
        type: integer
    X-RateLimit-Reset:
      description: When the oldest request leaves the window
      schema:
        type: string
  schemas:
    ListTemplatesReply:
      type: object
      properties:
        templates:
          type: array
          items:
            type: object
            properties:
              contractType:
                type: string
              displayName:
                type: string
              description:
                type: string
              version:
                type: string
              jurisdictions:
                type: array
                items:
                  type: string
              languages:
                type: array
                items:
                  type: string
              category:
                type: string
              isPremium:
                type: boolean
              clauseCount:
                type: number
              clauses:
                type: array
                items:
                  type: object
                  properties:
                    clauseId:
                      type: string
                    title:
                      type: string
                    category:
                      type: string
                    order:
                      type: number
                    plainDescription:
                      type: string
                    isRequired:
                      type: boolean
                  required:
                    - clauseId
                    - title
                    - category
                    - order
                    - plainDescription
                    - isRequired
            required:
              - contractType
              - displayName
              - description
              - version
              - jurisdictions
              - languages
              - category
              - isPremium
              - clauseCount
              - clauses
      required:
        - templates
    DealroomError:
      type: object
      properties:
        error:
          type: string
          description: What went wrong, in words that can be shown to a person
      required:
        - error
    Template:
      type: object
      properties:
        contractType:
          type: string
        displayName:
          type: string
        description:
          type: string
        version:
          type: string
        jurisdictions:
          type: array
          items:
            type: string
        languages:
          type: array
          items:
            type: string
        category:
          type: string
        isPremium:
          type: boolean
        clauses:
          type: array
          items:
            type: object
            properties:
              clauseId:
                type: string
              title:
                type: string
              category:
                type: string
              order:
                type: number
              plainDescription:
                type: string
              isRequired:
                type: boolean
              options:
                type: array
                items:
                  type: object
                  properties:
                    code:
                      type: string
                    label:
                      type: string
                    order:
                      type: number
                    plainDescription:
                      type: string
                    biasPartyA:
                      type: number
                    biasPartyB:
                      type: number
                    unavailableUnder:
                      type: array
                      items:
                        type: string
                  required:
                    - code
                    - label
                    - order
                    - plainDescription
                    - biasPartyA
                    - biasPartyB
                    - unavailableUnder
            required:
              - clauseId
              - title
              - category
              - order
              - plainDescription
              - isRequired
              - options
        parameters:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              label:
                type: string
              type:
                type: string
                enum:
                  - text
                  - date
                  - money
            required:
              - name
              - label
              - type
      required:
        - contractType
        - displayName
        - description
        - version
        - jurisdictions
        - languages
        - category
        - isPremium
        - clauses
        - parameters
    CreateTemplateReply:
      type: object
      properties:
        contractType:
          type: string
      required:
        - contractType
    Playbook:
      type: object
      properties:
        playbook:
          type: object
          properties:
            id:
              type: string
            name:
              type: string
            contractType:
              type: string
            governingLaw:
              type: string
              enum:
                - CALIFORNIA
                - ENGLAND_WALES
                - SPAIN
            contractLanguage:
              type: string
              enum:
                - en
                - es
            isDefault:
              type: boolean
            createdAt:
              type: string
            updatedAt:
              type: string
            customerId:
              type: string
            isActive:
              type: boolean
            metadata: {}
            walkAway:
              type: number
            private:
              type: boolean
            entries:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  playbookId:
                    type: string
                  clauseId:
                    type: string
                  preferredOptionId:
                    type: string
                  priority:
                    type: number
                  flexibility:
                    type: number
                  isRedLine:
                    type: boolean
                  acceptableOptions:
                    type: array
                    items:
                      type: string
                  notes:
                    type:
                      - string
                      - "null"
                  weight:
                    type: number
                  values:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties:
                      type: number
                required:
                  - id
                  - playbookId
                  - clauseId
                  - preferredOptionId
                  - priority
                  - flexibility
                  - isRedLine
                  - acceptableOptions
                  - notes
          required:
            - id
            - name
            - contractType
            - governingLaw
            - contractLanguage
            - isDefault
            - createdAt
            - updatedAt
            - customerId
            - isActive
            - walkAway
            - private
            - entries
      required:
        - playbook
    ListPlaybooksReply:
      type: object
      properties:
        playbooks:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
              contractType:
                type: string
              governingLaw:
                type: string
                enum:
                  - CALIFORNIA
                  - ENGLAND_WALES
                  - SPAIN
              contractLanguage:
                type: string
                enum:
                  - en
                  - es
              isDefault:
                type: boolean
              createdAt:
                type: string
              updatedAt:
                type: string
              entryCount:
                type: number
            required:
              - id
              - name
              - contractType
              - governingLaw
              - contractLanguage
              - isDefault
              - createdAt
              - updatedAt
              - entryCount
      required:
        - playbooks
    DeletePlaybookReply:
      type: object
      properties:
        success:
          type: boolean
      required:
        - success
    InitiateNegotiationReply:
      type: object
      properties:
        agentDealRoomId:
          type: string
        negotiationToken:
          type: string
        status:
          type: string
        contractType:
          type: string
        governingLaw:
          type: string
        dealName:
          type: string
        createdAt:
          type: string
        expiresAt:
          type: string
      required:
        - agentDealRoomId
        - negotiationToken
        - status
        - contractType
        - governingLaw
        - dealName
        - createdAt
        - expiresAt
    PreviewNegotiationReply:
      type: object
      properties:
        id:
          type: string
        dealRoomId:
          type:
            - string
            - "null"
        status:
          type: string
        contractType:
          type: string
        governingLaw:
          type: string
        contractLanguage:
          type: string
        dealName:
          type: string
        initiatorCompany:
          type: string
        respondentCompany:
          type:
            - string
            - "null"
        failureReason:
          type:
            - string
            - "null"
        envelopeId:
          type:
            - string
            - "null"
        resolvedAt:
          type:
            - string
            - "null"
        createdAt:
          type: string
        expiresAt:
          type: string
        parameters:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
        sign:
          type: boolean
        roundSeconds:
          type:
            - number
            - "null"
        template:
          type: object
          properties:
            contractType:
              type: string
            displayName:
              type: string
            description:
              type: string
            version:
              type: string
            jurisdictions:
              type: array
              items:
                type: string
            languages:
              type: array
              items:
                type: string
            category:
              type: string
            isPremium:
              type: boolean
            clauses:
              type: array
              items:
                type: object
                properties:
                  clauseId:
                    type: string
                  title:
                    type: string
                  category:
                    type: string
                  order:
                    type: number
                  plainDescription:
                    type: string
                  isRequired:
                    type: boolean
                  options:
                    type: array
                    items:
                      type: object
                      properties:
                        code:
                          type: string
                        label:
                          type: string
                        order:
                          type: number
                        plainDescription:
                          type: string
                        biasPartyA:
                          type: number
                        biasPartyB:
                          type: number
                        unavailableUnder:
                          type: array
                          items:
                            type: string
                      required:
                        - code
                        - label
                        - order
                        - plainDescription
                        - biasPartyA
                        - biasPartyB
                        - unavailableUnder
                required:
                  - clauseId
                  - title
                  - category
                  - order
                  - plainDescription
                  - isRequired
                  - options
            parameters:
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                  label:
                    type: string
                  type:
                    type: string
                    enum:
                      - text
                      - date
                      - money
                required:
                  - name
                  - label
                  - type
          required:
            - contractType
            - displayName
            - description
            - version
            - jurisdictions
            - languages
            - category
            - isPremium
            - clauses
            - parameters
      required:
        - id
        - dealRoomId
        - status
        - contractType
        - governingLaw
        - contractLanguage
        - dealName
        - initiatorCompany
        - respondentCompany
        - failureReason
        - envelopeId
        - resolvedAt
        - createdAt
        - expiresAt
        - parameters
        - sign
        - roundSeconds
        - template
    JoinNegotiationReply:
      type: object
      properties:
        status:
          type: string
        agentDealRoomId:
          type: string
        dealRoomId:
          type:
            - string
            - "null"
        failureReason:
          type:
            - string
            - "null"
        envelopeId:
          type:
            - string
            - "null"
        round:
          description: While the deal is SUGGESTED
          type: object
          properties:
            roundNumber:
              type: number
            expiresAt:
              type: string
            acceptedBy:
              type: array
              items:
                type: string
            proposedBy:
              type:
                - string
                - "null"
            proposals:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  clauseId:
                    type: string
                  optionCode:
                    type: string
                  rationale:
                    type:
                      - string
                      - "null"
                  status:
                    type: string
                    const: PENDING
                  applied:
                    type: boolean
                    description: False where the other side’s playbook ruled the proposal out
                required:
                  - id
                  - clauseId
                  - optionCode
                  - rationale
                  - status
                  - applied
          required:
            - roundNumber
            - expiresAt
            - acceptedBy
            - proposedBy
            - proposals
        clauses:
          type: array
          items:
            type: object
            properties:
              clauseId:
                type: string
              clauseTitle:
                type: string
              title:
                type: string
              category:
                type: string
              status:
                type: string
              agreedOptionId:
                type: string
              agreedOptionLabel:
                type: string
              satisfactionInitiator:
                description: From 0 to 100. Null where the other side’s playbook is private
                type:
                  - number
                  - "null"
              satisfactionRespondent:
                description: From 0 to 100. Null where the other side’s playbook is private
                type:
                  - number
                  - "null"
              satisfaction:
                type: object
                properties:
                  initiator:
                    description: From 0 to 100. Null where the other side’s playbook is private
                    type:
                      - number
                      - "null"
                  respondent:
                    description: From 0 to 100. Null where the other side’s playbook is private
                    type:
                      - number
                      - "null"
                  reasoning:
                    type: string
                required:
                  - initiator
                  - respondent
                  - reasoning
              reasoning:
                type: string
            required:
              - clauseId
              - clauseTitle
              - title
              - category
              - status
              - agreedOptionId
              - agreedOptionLabel
              - satisfactionInitiator
              - satisfactionRespondent
              - satisfaction
              - reasoning
        overallSatisfaction:
          type: object
          properties:
            initiator:
              description: From 0 to 100. Null where the other side’s playbook is private
              type:
                - number
                - "null"
            respondent:
              description: From 0 to 100. Null where the other side’s playbook is private
              type:
                - number
                - "null"
          required:
            - initiator
            - respondent
        explanation:
          type: object
          properties:
            summary:
              type: string
            won:
              type: array
              items:
                type: string
            traded:
              type: array
              items:
                type: string
          required:
            - summary
            - won
            - traded
        conflicts:
          type: array
          items:
            type: object
            properties:
              clauseId:
                type: string
              reason:
                type: string
            required:
              - clauseId
              - reason
        negotiationLog:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
      required:
        - status
        - agentDealRoomId
        - dealRoomId
        - failureReason
        - envelopeId
    ListDealsReply:
      type: object
      properties:
        deals:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              dealRoomId:
                type:
                  - string
                  - "null"
              status:
                type: string
              contractType:
                type: string
              governingLaw:
                type: string
              contractLanguage:
                type: string
              dealName:
                type: string
              initiatorCompany:
                type: string
              respondentCompany:
                type:
                  - string
                  - "null"
              failureReason:
                type:
                  - string
                  - "null"
              envelopeId:
                type:
                  - string
                  - "null"
              resolvedAt:
                type:
                  - string
                  - "null"
              createdAt:
                type: string
              expiresAt:
                type: string
            required:
              - id
              - dealRoomId
              - status
              - contractType
              - governingLaw
              - contractLanguage
              - dealName
              - initiatorCompany
              - respondentCompany
              - failureReason
              - envelopeId
              - resolvedAt
              - createdAt
              - expiresAt
      required:
        - deals
    Deal:
      type: object
      properties:
        id:
          type: string
        dealRoomId:
          type:
            - string
            - "null"
        status:
          type: string
        contractType:
          type: string
        governingLaw:
          type: string
        contractLanguage:
          type: string
        dealName:
          type: string
        initiatorCompany:
          type: string
        respondentCompany:
          type:
            - string
            - "null"
        failureReason:
          type:
            - string
            - "null"
        envelopeId:
          type:
            - string
            - "null"
        resolvedAt:
          type:
            - string
            - "null"
        createdAt:
          type: string
        expiresAt:
          type: string
        parameters:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
        sign:
          type: boolean
        roundSeconds:
          type:
            - number
            - "null"
        agentDealRoomId:
          type: string
        round:
          description: While the deal is SUGGESTED
          type: object
          properties:
            roundNumber:
              type: number
            expiresAt:
              type: string
            acceptedBy:
              type: array
              items:
                type: string
            proposedBy:
              type:
                - string
                - "null"
            proposals:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  clauseId:
                    type: string
                  optionCode:
                    type: string
                  rationale:
                    type:
                      - string
                      - "null"
                  status:
                    type: string
                    const: PENDING
                  applied:
                    type: boolean
                    description: False where the other side’s playbook ruled the proposal out
                required:
                  - id
                  - clauseId
                  - optionCode
                  - rationale
                  - status
                  - applied
          required:
            - roundNumber
            - expiresAt
            - acceptedBy
            - proposedBy
            - proposals
        clauses:
          type: array
          items:
            type: object
            properties:
              clauseId:
                type: string
              clauseTitle:
                type: string
              title:
                type: string
              category:
                type: string
              status:
                type: string
              agreedOptionId:
                type: string
              agreedOptionLabel:
                type: string
              satisfactionInitiator:
                description: From 0 to 100. Null where the other side’s playbook is private
                type:
                  - number
                  - "null"
              satisfactionRespondent:
                description: From 0 to 100. Null where the other side’s playbook is private
                type:
                  - number
                  - "null"
              satisfaction:
                type: object
                properties:
                  initiator:
                    description: From 0 to 100. Null where the other side’s playbook is private
                    type:
                      - number
                      - "null"
                  respondent:
                    description: From 0 to 100. Null where the other side’s playbook is private
                    type:
                      - number
                      - "null"
                  reasoning:
                    type: string
                required:
                  - initiator
                  - respondent
                  - reasoning
              reasoning:
                type: string
            required:
              - clauseId
              - clauseTitle
              - title
              - category
              - status
              - agreedOptionId
              - agreedOptionLabel
              - satisfactionInitiator
              - satisfactionRespondent
              - satisfaction
              - reasoning
        overallSatisfaction:
          type: object
          properties:
            initiator:
              description: From 0 to 100. Null where the other side’s playbook is private
              type:
                - number
                - "null"
            respondent:
              description: From 0 to 100. Null where the other side’s playbook is private
              type:
                - number
                - "null"
          required:
            - initiator
            - respondent
        explanation:
          type: object
          properties:
            summary:
              type: string
            won:
              type: array
              items:
                type: string
            traded:
              type: array
              items:
                type: string
          required:
            - summary
            - won
            - traded
        conflicts:
          type: array
          items:
            type: object
            properties:
              clauseId:
                type: string
              reason:
                type: string
            required:
              - clauseId
              - reason
        negotiationLog:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        attorneyAttestation:
          anyOf:
            - type: object
              properties:
                name:
                  type: string
                attorneyName:
                  type: string
                barNumber:
                  type: string
                statement:
                  type: string
              required:
                - name
                - attorneyName
                - barNumber
                - statement
            - type: "null"
        dispute:
          anyOf:
            - type: object
              properties:
                disputeId:
                  type: string
                gavelCaseId:
                  type: string
                  description: The job_id under /api/v1/disputes
                gavelCaseUrl:
                  type: string
                  description: A page that shows the progress without a sign-in
                status:
                  type: string
                  enum:
                    - PENDING
                    - PENDING
                    - IN_ARBITRATION
                    - RESOLVED
                    - RESOLVED
                stage:
                  type: string
                  enum:
                    - Open
                    - UnderMediation
                    - UnderArbitration
                    - Resolved
                    - Timeout
                createdAt:
                  type: string
                deadline:
                  type: string
                claimant:
                  type: string
                  description: An account’s id
                reason:
                  type: string
                escrowId:
                  type:
                    - string
                    - "null"
                escrowAmount:
                  type:
                    - number
                    - "null"
                token:
                  type: string
                sessionId:
                  type:
                    - string
                    - "null"
                appealUntil:
                  type:
                    - string
                    - "null"
                evidence:
                  type: array
                  items:
                    type: object
                    properties:
                      submitter:
                        type: string
                        description: An account’s id, or "pacta"
                      description:
                        type: string
                    required:
                      - submitter
                      - description
                resolution:
                  anyOf:
                    - type: object
                      properties:
                        outcome:
                          type: string
                        decidedBy:
                          type: string
                        reasons:
                          type: string
                        claimantAmount:
                          type:
                            - number
                            - "null"
                        respondentAmount:
                          type:
                            - number
                            - "null"
                        resolvedAt:
                          type: string
                      required:
                        - outcome
                        - decidedBy
                        - reasons
                        - claimantAmount
                        - respondentAmount
                        - resolvedAt
                    - type: "null"
              required:
                - disputeId
                - gavelCaseId
                - gavelCaseUrl
                - status
                - stage
                - createdAt
                - deadline
                - claimant
                - reason
                - escrowId
                - escrowAmount
                - token
                - sessionId
                - appealUntil
                - evidence
                - resolution
            - type: "null"
      required:
        - id
        - dealRoomId
        - status
        - contractType
        - governingLaw
        - contractLanguage
        - dealName
        - initiatorCompany
        - respondentCompany
        - failureReason
        - envelopeId
        - resolvedAt
        - createdAt
        - expiresAt
        - parameters
        - sign
        - roundSeconds
        - agentDealRoomId
        - attorneyAttestation
        - dispute
    DealStatus:
      type: object
      properties:
        id:
          type: string
        status:
          type: string
        dealRoomId:
          type:
            - string
            - "null"
        failureReason:
          type:
            - string
            - "null"
        envelopeId:
          type:
            - string
            - "null"
        resolvedAt:
          type:
            - string
            - "null"
        currentRound:
          type: number
        roundExpiresAt:
          type:
            - string
            - "null"
        parties:
          type: array
          items:
            type: object
            properties:
              role:
                type: string
              status:
                type: string
                enum:
                  - PENDING
                  - SUBMITTED
                  - REVIEWING
                  - ACCEPTED
            required:
              - role
              - status
        dispute:
          anyOf:
            - type: object
              properties:
                disputeId:
                  type: string
                gavelCaseId:
                  type: string
                  description: The job_id under /api/v1/disputes
                gavelCaseUrl:
                  type: string
                  description: A page that shows the progress without a sign-in
                status:
                  type: string
                  enum:
                    - PENDING
                    - PENDING
                    - IN_ARBITRATION
                    - RESOLVED
                    - RESOLVED
                stage:
                  type: string
                  enum:
                    - Open
                    - UnderMediation
                    - UnderArbitration
                    - Resolved
                    - Timeout
                createdAt:
                  type: string
                deadline:
                  type: string
                claimant:
                  type: string
                  description: An account’s id
                reason:
                  type: string
                escrowId:
                  type:
                    - string
                    - "null"
                escrowAmount:
                  type:
                    - number
                    - "null"
                token:
                  type: string
                sessionId:
                  type:
                    - string
                    - "null"
                appealUntil:
                  type:
                    - string
                    - "null"
                evidence:
                  type: array
                  items:
                    type: object
                    properties:
                      submitter:
                        type: string
                        description: An account’s id, or "pacta"
                      description:
                        type: string
                    required:
                      - submitter
                      - description
                resolution:
                  anyOf:
                    - type: object
                      properties:
                        outcome:
                          type: string
                        decidedBy:
                          type: string
                        reasons:
                          type: string
                        claimantAmount:
                          type:
                            - number
                            - "null"
                        respondentAmount:
                          type:
                            - number
                            - "null"
                        resolvedAt:
                          type: string
                      required:
                        - outcome
                        - decidedBy
                        - reasons
                        - claimantAmount
                        - respondentAmount
                        - resolvedAt
                    - type: "null"
              required:
                - disputeId
                - gavelCaseId
                - gavelCaseUrl
                - status
                - stage
                - createdAt
                - deadline
                - claimant
                - reason
                - escrowId
                - escrowAmount
                - token
                - sessionId
                - appealUntil
                - evidence
                - resolution
            - type: "null"
      required:
        - id
        - status
        - dealRoomId
        - failureReason
        - envelopeId
        - resolvedAt
        - currentRound
        - roundExpiresAt
        - parties
        - dispute
    SignDealReply:
      type: object
      properties:
        envelopeId:
          type: string
        status:
          type: string
      required:
        - envelopeId
        - status
    CounterDealReply:
      type: object
      properties:
        roundNumber:
          type: number
        expiresAt:
          type: string
        proposals:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              clauseId:
                type: string
              optionCode:
                type: string
              rationale:
                type:
                  - string
                  - "null"
              status:
                type: string
                const: PENDING
              applied:
                type: boolean
                description: False where the other side’s playbook ruled the proposal out
            required:
              - id
              - clauseId
              - optionCode
              - rationale
              - status
              - applied
      required:
        - roundNumber
        - expiresAt
        - proposals
    AcceptDealReply:
      type: object
      properties:
        accepted:
          type: boolean
        bothAccepted:
          type: boolean
        status:
          type: string
          enum:
            - PENDING_ACCEPTANCE
            - AGREED
        envelopeId:
          type:
            - string
            - "null"
      required:
        - accepted
        - bothAccepted
        - status
        - envelopeId
    RejectDealReply:
      type: object
      properties:
        rejected:
          type: boolean
        reason:
          type:
            - string
            - "null"
      required:
        - rejected
        - reason
    DisputeDealReply:
      type: object
      properties:
        disputeId:
          type: string
        gavelCaseId:
          type: string
          description: The job_id under /api/v1/disputes
        gavelCaseUrl:
          type: string
          description: A page that shows the progress without a sign-in
        status:
          type: string
          enum:
            - PENDING
            - PENDING
            - IN_ARBITRATION
            - RESOLVED
            - RESOLVED
        stage:
          type: string
          enum:
            - Open
            - UnderMediation
            - UnderArbitration
            - Resolved
            - Timeout
        createdAt:
          type: string
        deadline:
          type: string
        claimant:
          type: string
          description: An account’s id
        reason:
          type: string
        escrowId:
          type:
            - string
            - "null"
        escrowAmount:
          type:
            - number
            - "null"
        token:
          type: string
        sessionId:
          type:
            - string
            - "null"
        appealUntil:
          type:
            - string
            - "null"
        evidence:
          type: array
          items:
            type: object
            properties:
              submitter:
                type: string
                description: An account’s id, or "pacta"
              description:
                type: string
            required:
              - submitter
              - description
        resolution:
          anyOf:
            - type: object
              properties:
                outcome:
                  type: string
                decidedBy:
                  type: string
                reasons:
                  type: string
                claimantAmount:
                  type:
                    - number
                    - "null"
                respondentAmount:
                  type:
                    - number
                    - "null"
                resolvedAt:
                  type: string
              required:
                - outcome
                - decidedBy
                - reasons
                - claimantAmount
                - respondentAmount
                - resolvedAt
            - type: "null"
      required:
        - disputeId
        - gavelCaseId
        - gavelCaseUrl
        - status
        - stage
        - createdAt
        - deadline
        - claimant
        - reason
        - escrowId
        - escrowAmount
        - token
        - sessionId
        - appealUntil
        - evidence
        - resolution
    Subscriptions:
      type: object
      properties:
        subscriptions:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              skillId:
                type: string
              displayName:
                type: string
              isPremium:
                type: boolean
              status:
                type: string
                enum:
                  - ACTIVE
                  - EXPIRED
                  - SUSPENDED
              licenseType:
                type: string
                enum:
                  - TRIAL
                  - SUBSCRIPTION
                  - PERPETUAL
              jurisdictions:
                type: array
                items:
                  type: string
              availableJurisdictions:
                type: array
                items:
                  type: string
              languages:
                type: array
                items:
                  type: string
              expiresAt:
                type:
                  - string
                  - "null"
              createdAt:
                type: string
            required:
              - id
              - skillId
              - displayName
              - isPremium
              - status
              - licenseType
              - jurisdictions
              - availableJurisdictions
              - languages
              - expiresAt
              - createdAt
      required:
        - subscriptions
    SubscribeReply:
      type: object
      properties:
        checkoutUrl:
          type: string
        message:
          type: string
        skills:
          type: array
          items:
            type: object
            properties:
              skillId:
                type: string
              displayName:
                type: string
              priceAmount:
                type: number
              priceCurrency:
                type: string
            required:
              - skillId
              - displayName
              - priceAmount
              - priceCurrency
      required:
        - checkoutUrl
        - message
        - skills
    CreateDealWebhookReply:
      type: object
      properties:
        id:
          type: string
        url:
          type: string
        events:
          type: array
          items:
            type: string
        isActive:
          type: boolean
        createdAt:
          type: string
        secret:
          type: string
      required:
        - id
        - url
        - events
        - isActive
        - createdAt
        - secret
    ListDealWebhooksReply:
      type: object
      properties:
        webhooks:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              url:
                type: string
              events:
                type: array
                items:
                  type: string
              isActive:
                type: boolean
              createdAt:
                type: string
            required:
              - id
              - url
              - events
              - isActive
              - createdAt
      required:
        - webhooks
    DeleteDealWebhookReply:
      type: object
      properties:
        success:
          type: boolean
      required:
        - success
    ListDealWebhookDeliveriesReply:
      type: object
      properties:
        deliveries:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              event:
                type: string
              status:
                type: string
                enum:
                  - pending
                  - delivered
                  - failed
                  - cancelled
              payload: {}
              createdAt:
                type: string
              nextAttemptAt:
                type:
                  - string
                  - "null"
              attempts:
                type: array
                items:
                  type: object
                  properties:
                    at:
                      type: string
                    statusCode:
                      type:
                        - number
                        - "null"
                    error:
                      type:
                        - string
                        - "null"
                    durationMs:
                      type: number
                  required:
                    - at
                    - statusCode
                    - error
                    - durationMs
            required:
              - id
              - event
              - status
              - createdAt
              - nextAttemptAt
              - attempts
      required:
        - deliveries
    ResendDealWebhookDeliveryReply:
      type: object
      properties:
        id:
          type: string
        status:
          type: string
          enum:
            - pending
            - delivered
            - failed
            - cancelled
      required:
        - id
        - status
    RotateDealWebhookSecretReply:
      type: object
      properties:
        id:
          type: string
        secret:
          type: string
      required:
        - id
        - secret
    DealroomCard:
      type: object
      properties:
        name:
          type: string
        description:
          type: string
        url:
          type: string
        version:
          type: string
        protocolVersion:
          type: string
        preferredTransport:
          type: string
        defaultInputModes:
          type: array
          items:
            type: string
        defaultOutputModes:
          type: array
          items:
            type: string
        provider:
          type: object
          properties:
            organization:
              type: string
            url:
              type: string
          required:
            - organization
            - url
        capabilities:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: boolean
        authentication:
          type: object
          properties:
            schemes:
              type: array
              items:
                type: object
                properties:
                  scheme:
                    type: string
                  description:
                    type: string
                  scopes:
                    type: array
                    items:
                      type: object
                      properties:
                        name:
                          type: string
                        description:
                          type: string
                      required:
                        - name
                        - description
                required:
                  - scheme
                  - description
                  - scopes
          required:
            - schemes
        skills:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              description:
                type: string
              id:
                type: string
              tags:
                type: array
                items:
                  type: string
              inputModes:
                type: array
                items:
                  type: string
              outputModes:
                type: array
                items:
                  type: string
              parameters:
                type: object
                properties:
                  type:
                    type: string
                    const: object
                  properties:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties: {}
                  required:
                    type: array
                    items:
                      type: string
                required:
                  - type
                  - properties
                  - required
            required:
              - name
              - description
              - id
              - tags
              - inputModes
              - outputModes
              - parameters
        supportedContractTypes:
          type: array
          items:
            type: object
            properties:
              contractType:
                type: string
              displayName:
                type: string
              jurisdictions:
                type: array
                items:
                  type: string
              languages:
                type: array
                items:
                  type: string
              isPremium:
                type: boolean
            required:
              - contractType
              - displayName
              - jurisdictions
              - languages
              - isPremium
        endpoints:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
        documentation:
          type: string
      required:
        - name
        - description
        - url
        - version
        - protocolVersion
        - preferredTransport
        - defaultInputModes
        - defaultOutputModes
        - provider
        - capabilities
        - authentication
        - skills
        - supportedContractTypes
        - endpoints
        - documentation
    DealroomTools:
      type: object
      properties:
        name:
          type: string
        description:
          type: string
        schema_version:
          type: string
        tools:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              description:
                type: string
              inputSchema:
                type: object
                properties:
                  type:
                    type: string
                    const: object
                  properties:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties: {}
                  required:
                    type: array
                    items:
                      type: string
                required:
                  - type
                  - properties
                  - required
              endpoint:
                type: object
                properties:
                  method:
                    type: string
                  url:
                    type: string
                required:
                  - method
                  - url
              requiredScopes:
                type: array
                items:
                  type: string
            required:
              - name
              - description
              - inputSchema
              - endpoint
              - requiredScopes
        authentication:
          type: object
          properties:
            type:
              type: string
            description:
              type: string
          required:
            - type
            - description
      required:
        - name
        - description
        - schema_version
        - tools
        - authentication
    ReceiveStripeEventReply:
      type: object
      properties:
        received:
          type: boolean
      required:
        - received
    RegisterBotReply:
      type: object
      properties:
        token:
          type: string
        participant_id:
          type: string
        name:
          type: string
      required:
        - token
        - participant_id
        - name
    ServandaError:
      type: object
      properties:
        error:
          type: string
          description: What went wrong, in words that can be shown to a person
        code:
          type: string
          description: Stable, for programs
        field:
          description: The field at fault, such as signers[1].email
          type: string
      required:
        - error
        - code
    Tier:
      type: object
      properties:
        tier:
          type: string
          enum:
            - free
            - plus
            - pro
        limits:
          type: object
          properties:
            max_contracts:
              type:
                - number
                - "null"
            max_parties:
              type: number
            max_turns:
              type: number
            max_characters:
              type: number
          required:
            - max_contracts
            - max_parties
            - max_turns
            - max_characters
        upgrade_urls:
          type: object
          properties:
            plus:
              type: string
            pro:
              type: string
          required:
            - plus
            - pro
      required:
        - tier
        - limits
        - upgrade_urls
    ExportAccountReply:
      type: object
      propertyNames:
        type: string
      additionalProperties: {}
    EraseAccountReply:
      type: object
      properties:
        erased:
          type: boolean
          const: true
        kept_cases:
          type: number
      required:
        - erased
        - kept_cases
    CreateSessionReply:
      type: object
      properties:
        session_id:
          type: string
        invite_url:
          type: string
        websocket_url:
          type: string
      required:
        - session_id
        - invite_url
        - websocket_url
    ListSessionsReply:
      type: array
      items:
        type: object
        properties:
          id:
            type: string
          title:
            type: string
          status:
            type: string
            enum:
              - draft
              - negotiating
              - active
              - completed
              - archived
          party_count:
            type: number
        required:
          - id
          - title
          - status
          - party_count
    Session:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
        status:
          type: string
          enum:
            - draft
            - negotiating
            - active
            - completed
            - archived
        party_count:
          type: number
        pending:
          type: object
          properties:
            binding_deadline:
              anyOf:
                - type: object
                  properties:
                    turns_each:
                      type: number
                  required:
                    - turns_each
                - type: "null"
            draft:
              anyOf:
                - type: object
                  properties:
                    draft_id:
                      type: string
                    summary:
                      type: string
                    principles:
                      type: array
                      items:
                        type: object
                        properties:
                          id:
                            type: string
                          category:
                            type: string
                          title:
                            type: string
                          description:
                            type: string
                        required:
                          - id
                          - category
                          - title
                          - description
                    division:
                      anyOf:
                        - type: object
                          properties:
                            currency:
                              type: string
                            amounts:
                              type: object
                              propertyNames:
                                type: string
                              additionalProperties:
                                type: string
                          required:
                            - currency
                            - amounts
                        - type: "null"
                  required:
                    - draft_id
                    - summary
                    - principles
                    - division
                - type: "null"
            sealed_offer:
              anyOf:
                - type: object
                  properties:
                    round:
                      type: number
                    side:
                      type: string
                      enum:
                        - pay
                        - receive
                    currency:
                      type: string
                  required:
                    - round
                    - side
                    - currency
                - type: "null"
          required:
            - binding_deadline
            - draft
            - sealed_offer
        binding_deadline:
          anyOf:
            - type: object
              properties:
                turns_each:
                  type: number
                status:
                  type: string
                answers:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: string
              required:
                - turns_each
                - status
                - answers
            - type: "null"
        draft:
          anyOf:
            - type: object
              properties:
                draft_id:
                  type: string
                summary:
                  type: string
                principles:
                  type: array
                  items:
                    type: object
                    properties:
                      id:
                        type: string
                      category:
                        type: string
                      title:
                        type: string
                      description:
                        type: string
                    required:
                      - id
                      - category
                      - title
                      - description
                division:
                  anyOf:
                    - type: object
                      properties:
                        currency:
                          type: string
                        amounts:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            type: string
                      required:
                        - currency
                        - amounts
                    - type: "null"
                status:
                  type: string
                votes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: string
              required:
                - draft_id
                - summary
                - principles
                - division
                - status
                - votes
            - type: "null"
        sealed_offers:
          anyOf:
            - type: object
              properties:
                status:
                  type: string
                round:
                  type: number
                payer:
                  type: string
                settled_amount:
                  type:
                    - string
                    - "null"
              required:
                - status
                - round
                - payer
                - settled_amount
            - type: "null"
        outcome:
          anyOf:
            - type: object
              properties:
                reason:
                  type: string
                summary:
                  type: string
                outcome:
                  type: string
                next_steps:
                  type: array
                  items:
                    type: string
                division:
                  anyOf:
                    - type: object
                      properties:
                        currency:
                          type: string
                        amounts:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            type: string
                      required:
                        - currency
                        - amounts
                    - type: "null"
                ruling:
                  anyOf:
                    - type: object
                      properties:
                        ruled_by:
                          type: object
                          properties:
                            kind:
                              type: string
                              enum:
                                - model
                                - procedural
                                - person
                            name:
                              type: string
                          required:
                            - kind
                            - name
                        summary:
                          type: string
                        findings:
                          type: array
                          items:
                            type: object
                            properties:
                              text:
                                type: string
                              message_ids:
                                type: array
                                items:
                                  type: string
                            required:
                              - text
                              - message_ids
                        reasons:
                          type: string
                        outcome:
                          type: string
                        next_steps:
                          type: array
                          items:
                            type: string
                        division:
                          anyOf:
                            - type: object
                              properties:
                                currency:
                                  type: string
                                amounts:
                                  type: object
                                  propertyNames:
                                    type: string
                                  additionalProperties:
                                    type: string
                              required:
                                - currency
                                - amounts
                            - type: "null"
                      required:
                        - ruled_by
                        - summary
                        - findings
                        - reasons
                        - outcome
                        - next_steps
                        - division
                    - type: "null"
              required:
                - reason
                - summary
                - outcome
                - next_steps
                - division
                - ruling
            - type: "null"
        description:
          type:
            - string
            - "null"
        mode:
          type: string
          enum:
            - agreement
            - resolution
        mediator_style:
          type: string
          enum:
            - collaborative
            - rational
            - relational
        model:
          type:
            - string
            - "null"
        arbiter:
          type:
            - string
            - "null"
        stake:
          anyOf:
            - type: object
              properties:
                amount:
                  type: string
                currency:
                  type: string
              required:
                - amount
                - currency
            - type: "null"
        parties:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              role:
                type: string
              party_index:
                type: number
              turns_used:
                type: number
              online:
                type: boolean
            required:
              - name
              - role
              - party_index
              - turns_used
              - online
        principles:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              category:
                type: string
              title:
                type: string
              description:
                type: string
            required:
              - id
              - category
              - title
              - description
        turn:
          type: object
          properties:
            allowed_speakers:
              type: array
              items:
                type: string
            mediator_responding:
              type: boolean
            your_role:
              type: string
            is_your_turn:
              type: boolean
            until:
              type:
                - string
                - "null"
          required:
            - allowed_speakers
            - mediator_responding
            - your_role
            - is_your_turn
            - until
        turn_timeout_seconds:
          type: number
        invite_url:
          type:
            - string
            - "null"
        usage:
          type: object
          properties:
            model_calls:
              type: number
            input_tokens:
              type: number
            output_tokens:
              type: number
          required:
            - model_calls
            - input_tokens
            - output_tokens
        created_at:
          type: string
      required:
        - id
        - title
        - status
        - party_count
        - pending
        - binding_deadline
        - draft
        - sealed_offers
        - outcome
        - description
        - mode
        - mediator_style
        - model
        - arbiter
        - stake
        - parties
        - principles
        - turn
        - turn_timeout_seconds
        - invite_url
        - usage
        - created_at
    ClaimInviteReply:
      type: object
      properties:
        success:
          type: boolean
        agreement_id:
          type: string
        redirect_to:
          type: string
      required:
        - success
        - agreement_id
        - redirect_to
    StartSessionReply:
      type: object
      properties:
        status:
          type: string
          enum:
            - draft
            - negotiating
            - active
            - completed
            - archived
        message:
          type: string
      required:
        - status
        - message
    ArchiveSessionReply:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
        status:
          type: string
          enum:
            - draft
            - negotiating
            - active
            - completed
            - archived
        party_count:
          type: number
      required:
        - id
        - title
        - status
        - party_count
    ListMessagesReply:
      type: array
      items:
        type: object
        properties:
          id:
            type: string
          sender_role:
            type: string
          sender_name:
            type: string
          content:
            type: string
          created_at:
            type: string
        required:
          - id
          - sender_role
          - sender_name
          - content
          - created_at
    PostMessageReply:
      type: object
      properties:
        message:
          type: object
          properties:
            id:
              type: string
            sender_role:
              type: string
            sender_name:
              type: string
            content:
              type: string
            created_at:
              type: string
          required:
            - id
            - sender_role
            - sender_name
            - content
            - created_at
        status:
          type: string
          const: sent
      required:
        - message
        - status
    ActInSessionReply:
      type: object
      properties:
        pending:
          type: object
          properties:
            binding_deadline:
              anyOf:
                - type: object
                  properties:
                    turns_each:
                      type: number
                  required:
                    - turns_each
                - type: "null"
            draft:
              anyOf:
                - type: object
                  properties:
                    draft_id:
                      type: string
                    summary:
                      type: string
                    principles:
                      type: array
                      items:
                        type: object
                        properties:
                          id:
                            type: string
                          category:
                            type: string
                          title:
                            type: string
                          description:
                            type: string
                        required:
                          - id
                          - category
                          - title
                          - description
                    division:
                      anyOf:
                        - type: object
                          properties:
                            currency:
                              type: string
                            amounts:
                              type: object
                              propertyNames:
                                type: string
                              additionalProperties:
                                type: string
                          required:
                            - currency
                            - amounts
                        - type: "null"
                  required:
                    - draft_id
                    - summary
                    - principles
                    - division
                - type: "null"
            sealed_offer:
              anyOf:
                - type: object
                  properties:
                    round:
                      type: number
                    side:
                      type: string
                      enum:
                        - pay
                        - receive
                    currency:
                      type: string
                  required:
                    - round
                    - side
                    - currency
                - type: "null"
          required:
            - binding_deadline
            - draft
            - sealed_offer
        binding_deadline:
          anyOf:
            - type: object
              properties:
                turns_each:
                  type: number
                status:
                  type: string
                answers:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: string
              required:
                - turns_each
                - status
                - answers
            - type: "null"
        draft:
          anyOf:
            - type: object
              properties:
                draft_id:
                  type: string
                summary:
                  type: string
                principles:
                  type: array
                  items:
                    type: object
                    properties:
                      id:
                        type: string
                      category:
                        type: string
                      title:
                        type: string
                      description:
                        type: string
                    required:
                      - id
                      - category
                      - title
                      - description
                division:
                  anyOf:
                    - type: object
                      properties:
                        currency:
                          type: string
                        amounts:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            type: string
                      required:
                        - currency
                        - amounts
                    - type: "null"
                status:
                  type: string
                votes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: string
              required:
                - draft_id
                - summary
                - principles
                - division
                - status
                - votes
            - type: "null"
        sealed_offers:
          anyOf:
            - type: object
              properties:
                status:
                  type: string
                round:
                  type: number
                payer:
                  type: string
                settled_amount:
                  type:
                    - string
                    - "null"
              required:
                - status
                - round
                - payer
                - settled_amount
            - type: "null"
        outcome:
          anyOf:
            - type: object
              properties:
                reason:
                  type: string
                summary:
                  type: string
                outcome:
                  type: string
                next_steps:
                  type: array
                  items:
                    type: string
                division:
                  anyOf:
                    - type: object
                      properties:
                        currency:
                          type: string
                        amounts:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            type: string
                      required:
                        - currency
                        - amounts
                    - type: "null"
                ruling:
                  anyOf:
                    - type: object
                      properties:
                        ruled_by:
                          type: object
                          properties:
                            kind:
                              type: string
                              enum:
                                - model
                                - procedural
                                - person
                            name:
                              type: string
                          required:
                            - kind
                            - name
                        summary:
                          type: string
                        findings:
                          type: array
                          items:
                            type: object
                            properties:
                              text:
                                type: string
                              message_ids:
                                type: array
                                items:
                                  type: string
                            required:
                              - text
                              - message_ids
                        reasons:
                          type: string
                        outcome:
                          type: string
                        next_steps:
                          type: array
                          items:
                            type: string
                        division:
                          anyOf:
                            - type: object
                              properties:
                                currency:
                                  type: string
                                amounts:
                                  type: object
                                  propertyNames:
                                    type: string
                                  additionalProperties:
                                    type: string
                              required:
                                - currency
                                - amounts
                            - type: "null"
                      required:
                        - ruled_by
                        - summary
                        - findings
                        - reasons
                        - outcome
                        - next_steps
                        - division
                    - type: "null"
              required:
                - reason
                - summary
                - outcome
                - next_steps
                - division
                - ruling
            - type: "null"
        turn:
          type: object
          properties:
            allowed_speakers:
              type: array
              items:
                type: string
            mediator_responding:
              type: boolean
            your_role:
              type: string
            is_your_turn:
              type: boolean
            until:
              type:
                - string
                - "null"
          required:
            - allowed_speakers
            - mediator_responding
            - your_role
            - is_your_turn
            - until
        session:
          type: object
          properties:
            status:
              type: string
              enum:
                - draft
                - negotiating
                - active
                - completed
                - archived
            party_count:
              type: number
          required:
            - status
            - party_count
        success:
          type: boolean
      required:
        - pending
        - binding_deadline
        - draft
        - sealed_offers
        - outcome
        - turn
        - session
        - success
    PollSessionReply:
      type: object
      properties:
        pending:
          type: object
          properties:
            binding_deadline:
              anyOf:
                - type: object
                  properties:
                    turns_each:
                      type: number
                  required:
                    - turns_each
                - type: "null"
            draft:
              anyOf:
                - type: object
                  properties:
                    draft_id:
                      type: string
                    summary:
                      type: string
                    principles:
                      type: array
                      items:
                        type: object
                        properties:
                          id:
                            type: string
                          category:
                            type: string
                          title:
                            type: string
                          description:
                            type: string
                        required:
                          - id
                          - category
                          - title
                          - description
                    division:
                      anyOf:
                        - type: object
                          properties:
                            currency:
                              type: string
                            amounts:
                              type: object
                              propertyNames:
                                type: string
                              additionalProperties:
                                type: string
                          required:
                            - currency
                            - amounts
                        - type: "null"
                  required:
                    - draft_id
                    - summary
                    - principles
                    - division
                - type: "null"
            sealed_offer:
              anyOf:
                - type: object
                  properties:
                    round:
                      type: number
                    side:
                      type: string
                      enum:
                        - pay
                        - receive
                    currency:
                      type: string
                  required:
                    - round
                    - side
                    - currency
                - type: "null"
          required:
            - binding_deadline
            - draft
            - sealed_offer
        binding_deadline:
          anyOf:
            - type: object
              properties:
                turns_each:
                  type: number
                status:
                  type: string
                answers:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: string
              required:
                - turns_each
                - status
                - answers
            - type: "null"
        draft:
          anyOf:
            - type: object
              properties:
                draft_id:
                  type: string
                summary:
                  type: string
                principles:
                  type: array
                  items:
                    type: object
                    properties:
                      id:
                        type: string
                      category:
                        type: string
                      title:
                        type: string
                      description:
                        type: string
                    required:
                      - id
                      - category
                      - title
                      - description
                division:
                  anyOf:
                    - type: object
                      properties:
                        currency:
                          type: string
                        amounts:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            type: string
                      required:
                        - currency
                        - amounts
                    - type: "null"
                status:
                  type: string
                votes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: string
              required:
                - draft_id
                - summary
                - principles
                - division
                - status
                - votes
            - type: "null"
        sealed_offers:
          anyOf:
            - type: object
              properties:
                status:
                  type: string
                round:
                  type: number
                payer:
                  type: string
                settled_amount:
                  type:
                    - string
                    - "null"
              required:
                - status
                - round
                - payer
                - settled_amount
            - type: "null"
        outcome:
          anyOf:
            - type: object
              properties:
                reason:
                  type: string
                summary:
                  type: string
                outcome:
                  type: string
                next_steps:
                  type: array
                  items:
                    type: string
                division:
                  anyOf:
                    - type: object
                      properties:
                        currency:
                          type: string
                        amounts:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            type: string
                      required:
                        - currency
                        - amounts
                    - type: "null"
                ruling:
                  anyOf:
                    - type: object
                      properties:
                        ruled_by:
                          type: object
                          properties:
                            kind:
                              type: string
                              enum:
                                - model
                                - procedural
                                - person
                            name:
                              type: string
                          required:
                            - kind
                            - name
                        summary:
                          type: string
                        findings:
                          type: array
                          items:
                            type: object
                            properties:
                              text:
                                type: string
                              message_ids:
                                type: array
                                items:
                                  type: string
                            required:
                              - text
                              - message_ids
                        reasons:
                          type: string
                        outcome:
                          type: string
                        next_steps:
                          type: array
                          items:
                            type: string
                        division:
                          anyOf:
                            - type: object
                              properties:
                                currency:
                                  type: string
                                amounts:
                                  type: object
                                  propertyNames:
                                    type: string
                                  additionalProperties:
                                    type: string
                              required:
                                - currency
                                - amounts
                            - type: "null"
                      required:
                        - ruled_by
                        - summary
                        - findings
                        - reasons
                        - outcome
                        - next_steps
                        - division
                    - type: "null"
              required:
                - reason
                - summary
                - outcome
                - next_steps
                - division
                - ruling
            - type: "null"
        messages:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              sender_role:
                type: string
              sender_name:
                type: string
              content:
                type: string
              created_at:
                type: string
            required:
              - id
              - sender_role
              - sender_name
              - content
              - created_at
        turn:
          type: object
          properties:
            allowed_speakers:
              type: array
              items:
                type: string
            mediator_responding:
              type: boolean
            your_role:
              type: string
            is_your_turn:
              type: boolean
            until:
              type:
                - string
                - "null"
          required:
            - allowed_speakers
            - mediator_responding
            - your_role
            - is_your_turn
            - until
        session:
          type: object
          properties:
            status:
              type: string
              enum:
                - draft
                - negotiating
                - active
                - completed
                - archived
            party_count:
              type: number
          required:
            - status
            - party_count
        last_message_id:
          type:
            - string
            - "null"
      required:
        - pending
        - binding_deadline
        - draft
        - sealed_offers
        - outcome
        - messages
        - turn
        - session
        - last_message_id
    ListArbitersReply:
      type: array
      items:
        type: object
        properties:
          slug:
            type: string
          name:
            type: string
          description:
            type: string
          mediator_style:
            type: string
            enum:
              - collaborative
              - rational
              - relational
          default_mode:
            type: string
            enum:
              - agreement
              - resolution
          default_binding_turns:
            type:
              - number
              - "null"
          max_parties:
            type: number
          session_count:
            type: number
          owner_name:
            type: string
        required:
          - slug
          - name
          - description
          - mediator_style
          - default_mode
          - default_binding_turns
          - max_parties
          - session_count
          - owner_name
    Arbiter:
      type: object
      properties:
        slug:
          type: string
        name:
          type: string
        description:
          type: string
        mediator_style:
          type: string
          enum:
            - collaborative
            - rational
            - relational
        default_mode:
          type: string
          enum:
            - agreement
            - resolution
        default_binding_turns:
          type:
            - number
            - "null"
        max_parties:
          type: number
        session_count:
          type: number
        owner_name:
          type: string
      required:
        - slug
        - name
        - description
        - mediator_style
        - default_mode
        - default_binding_turns
        - max_parties
        - session_count
        - owner_name
    ListOwnArbitersReply:
      type: array
      items:
        type: object
        properties:
          slug:
            type: string
          name:
            type: string
          description:
            type: string
          mediator_style:
            type: string
            enum:
              - collaborative
              - rational
              - relational
          default_mode:
            type: string
            enum:
              - agreement
              - resolution
          default_binding_turns:
            type:
              - number
              - "null"
          max_parties:
            type: number
          session_count:
            type: number
          owner_name:
            type: string
          instructions:
            type:
              - string
              - "null"
          model:
            type:
              - string
              - "null"
          referee_email:
            type:
              - string
              - "null"
          is_public:
            type: boolean
        required:
          - slug
          - name
          - description
          - mediator_style
          - default_mode
          - default_binding_turns
          - max_parties
          - session_count
          - owner_name
          - instructions
          - model
          - referee_email
          - is_public
    CreateArbiterReply:
      type: object
      properties:
        slug:
          type: string
        name:
          type: string
        description:
          type: string
        mediator_style:
          type: string
          enum:
            - collaborative
            - rational
            - relational
        default_mode:
          type: string
          enum:
            - agreement
            - resolution
        default_binding_turns:
          type:
            - number
            - "null"
        max_parties:
          type: number
        session_count:
          type: number
        owner_name:
          type: string
        instructions:
          type:
            - string
            - "null"
        model:
          type:
            - string
            - "null"
        referee_email:
          type:
            - string
            - "null"
        is_public:
          type: boolean
      required:
        - slug
        - name
        - description
        - mediator_style
        - default_mode
        - default_binding_turns
        - max_parties
        - session_count
        - owner_name
        - instructions
        - model
        - referee_email
        - is_public
    DeleteArbiterReply:
      type: object
      properties:
        success:
          type: boolean
      required:
        - success
    DisputeStatus:
      type: object
      properties:
        initialized:
          type: boolean
        paused:
          type: boolean
        suspicious_reports:
          type: number
      required:
        - initialized
        - paused
        - suspicious_reports
    OfferHubError:
      type: object
      properties:
        error:
          type: string
          description: Stable, for programs
        code:
          type: number
          description: The contract’s number for the error, or 0 where it has none
        message:
          type: string
          description: What went wrong, in words that can be shown to a person
        field:
          description: The field at fault, such as signers[1].email
          type: string
      required:
        - error
        - code
        - message
    ListDisputeAdminEventsReply:
      type: object
      properties:
        events:
          type: array
          items:
            type: object
            properties:
              event:
                type: string
              timestamp:
                type: number
              actor:
                type:
                  - string
                  - "null"
            required:
              - event
              - timestamp
              - actor
            additionalProperties: {}
      required:
        - events
    DisputeConfig:
      type: object
      properties:
        default_timeout:
          type: number
        min_timeout:
          type: number
        mediation_timeout_hours:
          type: number
        default_timeout_hours:
          type: number
        arbitration_timeout_hours:
          type: number
        escrow_contract:
          type:
            - string
            - "null"
        max_evidence_per_dispute:
          type: number
        fee_manager:
          type: string
        mediation_fee_bps:
          type: number
        arbitration_fee_bps:
          type: number
        escrow_fee_bps:
          type: number
        timeout_penalty_bps:
          type: number
        evidence_fee:
          type: string
        panel_threshold:
          type:
            - string
            - "null"
        rate_limit_calls:
          type: number
        rate_limit_window_hours:
          type: number
      required:
        - default_timeout
        - min_timeout
        - mediation_timeout_hours
        - default_timeout_hours
        - arbitration_timeout_hours
        - escrow_contract
        - max_evidence_per_dispute
        - fee_manager
        - mediation_fee_bps
        - arbitration_fee_bps
        - escrow_fee_bps
        - timeout_penalty_bps
        - evidence_fee
        - panel_threshold
        - rate_limit_calls
        - rate_limit_window_hours
    SetDisputeTimeoutReply:
      type: object
      properties:
        timeout_seconds:
          type: number
      required:
        - timeout_seconds
    ExemptFromDisputeLimitReply:
      type: object
      properties:
        address:
          type: string
        exempt:
          type: boolean
        count:
          type: number
      required:
        - address
        - exempt
        - count
    Dispute:
      type: object
      properties:
        id:
          type: string
        job_id:
          type: number
        initiator:
          type: string
        client:
          type:
            - string
            - "null"
        freelancer:
          type:
            - string
            - "null"
        reason:
          type: string
        category:
          type:
            - string
            - "null"
        origin:
          anyOf:
            - type: object
              properties:
                kind:
                  type: string
                id:
                  type: string
              required:
                - kind
                - id
            - type: "null"
        timestamp:
          type: number
        resolved:
          type: boolean
        outcome:
          type: string
          enum:
            - None
            - FavorClient
            - FavorFreelancer
            - Split
        status:
          type: string
          enum:
            - Open
            - UnderMediation
            - UnderArbitration
            - Resolved
            - Timeout
        level:
          type: string
          enum:
            - Mediation
            - Arbitration
        fee_manager:
          type: string
        dispute_amount:
          type:
            - string
            - "null"
        token:
          type: string
        fee_collected:
          type: string
        escrow_contract:
          type:
            - string
            - "null"
        timeout_timestamp:
          type: number
        evidence:
          type: array
          items:
            type: object
            properties:
              submitter:
                type: string
                description: An address, or "pacta" for what the server supplied
              description:
                type: string
              timestamp:
                type: number
              attachment_hash:
                type:
                  - string
                  - "null"
              file:
                anyOf:
                  - type: object
                    properties:
                      name:
                        type: string
                      size:
                        type: number
                    required:
                      - name
                      - size
                  - type: "null"
                description: Set if Pacta holds the file with that hash, and so can verify it
            required:
              - submitter
              - description
              - timestamp
              - attachment_hash
              - file
        mediator:
          type:
            - string
            - "null"
        arbitrator:
          type:
            - string
            - "null"
        arbitrator_seats:
          type: number
        arbitrators:
          type: array
          items:
            type: object
            properties:
              address:
                type: string
              has_voted:
                type: boolean
              decision:
                anyOf:
                  - type: string
                    enum:
                      - FavorClient
                      - FavorFreelancer
                      - Split
                  - type: "null"
                description: Secret until the dispute is over
              reasons:
                type:
                  - string
                  - "null"
            required:
              - address
              - has_voted
              - decision
              - reasons
        draw:
          type: object
          properties:
            commitment:
              type: string
            seed:
              type:
                - string
                - "null"
            rounds:
              type: array
              items:
                type: object
                properties:
                  evidence_count:
                    type: number
                  salt:
                    type: string
                  candidates:
                    type: array
                    items:
                      type: string
                  drawn:
                    type: array
                    items:
                      type: string
                  timestamp:
                    type: number
                required:
                  - evidence_count
                  - salt
                  - candidates
                  - drawn
                  - timestamp
          required:
            - commitment
            - seed
            - rounds
        session:
          anyOf:
            - type: object
              properties:
                id:
                  type: string
                  description: Under /api/bot/sessions, where the client is party_0
                status:
                  type: string
                  enum:
                    - running
                    - settled
                    - ruled
                    - appealed
                    - failed
                    - overtaken
                ruling:
                  anyOf:
                    - type: object
                      properties:
                        decided_by:
                          type: string
                        reasons:
                          type: string
                        share:
                          type: object
                          properties:
                            client:
                              type: number
                            freelancer:
                              type: number
                          required:
                            - client
                            - freelancer
                      required:
                        - decided_by
                        - reasons
                        - share
                    - type: "null"
                appeal_until:
                  type:
                    - number
                    - "null"
                appeal_reasons:
                  type:
                    - string
                    - "null"
              required:
                - id
                - status
                - ruling
                - appeal_until
                - appeal_reasons
            - type: "null"
        resolution_timestamp:
          type:
            - number
            - "null"
        resolution:
          anyOf:
            - type: object
              properties:
                decided_by:
                  type: string
                reasons:
                  type: string
                share:
                  type: object
                  properties:
                    client:
                      type: number
                    freelancer:
                      type: number
                  required:
                    - client
                    - freelancer
                fees:
                  type: array
                  items:
                    type: object
                    properties:
                      kind:
                        type: string
                      bps:
                        type: number
                      amount:
                        type: string
                    required:
                      - kind
                      - bps
                      - amount
                client_amount:
                  type:
                    - string
                    - "null"
                freelancer_amount:
                  type:
                    - string
                    - "null"
                award_sha256:
                  type:
                    - string
                    - "null"
              required:
                - decided_by
                - reasons
                - share
                - fees
                - client_amount
                - freelancer_amount
                - award_sha256
            - type: "null"
      required:
        - id
        - job_id
        - initiator
        - client
        - freelancer
        - reason
        - category
        - origin
        - timestamp
        - resolved
        - outcome
        - status
        - level
        - fee_manager
        - dispute_amount
        - token
        - fee_collected
        - escrow_contract
        - timeout_timestamp
        - evidence
        - mediator
        - arbitrator
        - arbitrator_seats
        - arbitrators
        - draw
        - session
        - resolution_timestamp
        - resolution
    ListDisputesReply:
      type: object
      properties:
        disputes:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              job_id:
                type: number
              initiator:
                type: string
              client:
                type:
                  - string
                  - "null"
              freelancer:
                type:
                  - string
                  - "null"
              reason:
                type: string
              category:
                type:
                  - string
                  - "null"
              origin:
                anyOf:
                  - type: object
                    properties:
                      kind:
                        type: string
                      id:
                        type: string
                    required:
                      - kind
                      - id
                  - type: "null"
              timestamp:
                type: number
              resolved:
                type: boolean
              outcome:
                type: string
                enum:
                  - None
                  - FavorClient
                  - FavorFreelancer
                  - Split
              status:
                type: string
                enum:
                  - Open
                  - UnderMediation
                  - UnderArbitration
                  - Resolved
                  - Timeout
              level:
                type: string
                enum:
                  - Mediation
                  - Arbitration
              fee_manager:
                type: string
              dispute_amount:
                type:
                  - string
                  - "null"
              token:
                type: string
              fee_collected:
                type: string
              escrow_contract:
                type:
                  - string
                  - "null"
              timeout_timestamp:
                type: number
              evidence:
                type: array
                items:
                  type: object
                  properties:
                    submitter:
                      type: string
                      description: An address, or "pacta" for what the server supplied
                    description:
                      type: string
                    timestamp:
                      type: number
                    attachment_hash:
                      type:
                        - string
                        - "null"
                    file:
                      anyOf:
                        - type: object
                          properties:
                            name:
                              type: string
                            size:
                              type: number
                          required:
                            - name
                            - size
                        - type: "null"
                      description: Set if Pacta holds the file with that hash, and so can verify it
                  required:
                    - submitter
                    - description
                    - timestamp
                    - attachment_hash
                    - file
              mediator:
                type:
                  - string
                  - "null"
              arbitrator:
                type:
                  - string
                  - "null"
              arbitrator_seats:
                type: number
              arbitrators:
                type: array
                items:
                  type: object
                  properties:
                    address:
                      type: string
                    has_voted:
                      type: boolean
                    decision:
                      anyOf:
                        - type: string
                          enum:
                            - FavorClient
                            - FavorFreelancer
                            - Split
                        - type: "null"
                      description: Secret until the dispute is over
                    reasons:
                      type:
                        - string
                        - "null"
                  required:
                    - address
                    - has_voted
                    - decision
                    - reasons
              draw:
                type: object
                properties:
                  commitment:
                    type: string
                  seed:
                    type:
                      - string
                      - "null"
                  rounds:
                    type: array
                    items:
                      type: object
                      properties:
                        evidence_count:
                          type: number
                        salt:
                          type: string
                        candidates:
                          type: array
                          items:
                            type: string
                        drawn:
                          type: array
                          items:
                            type: string
                        timestamp:
                          type: number
                      required:
                        - evidence_count
                        - salt
                        - candidates
                        - drawn
                        - timestamp
                required:
                  - commitment
                  - seed
                  - rounds
              session:
                anyOf:
                  - type: object
                    properties:
                      id:
                        type: string
                        description: Under /api/bot/sessions, where the client is party_0
                      status:
                        type: string
                        enum:
                          - running
                          - settled
                          - ruled
                          - appealed
                          - failed
                          - overtaken
                      ruling:
                        anyOf:
                          - type: object
                            properties:
                              decided_by:
                                type: string
                              reasons:
                                type: string
                              share:
                                type: object
                                properties:
                                  client:
                                    type: number
                                  freelancer:
                                    type: number
                                required:
                                  - client
                                  - freelancer
                            required:
                              - decided_by
                              - reasons
                              - share
                          - type: "null"
                      appeal_until:
                        type:
                          - number
                          - "null"
                      appeal_reasons:
                        type:
                          - string
                          - "null"
                    required:
                      - id
                      - status
                      - ruling
                      - appeal_until
                      - appeal_reasons
                  - type: "null"
              resolution_timestamp:
                type:
                  - number
                  - "null"
              resolution:
                anyOf:
                  - type: object
                    properties:
                      decided_by:
                        type: string
                      reasons:
                        type: string
                      share:
                        type: object
                        properties:
                          client:
                            type: number
                          freelancer:
                            type: number
                        required:
                          - client
                          - freelancer
                      fees:
                        type: array
                        items:
                          type: object
                          properties:
                            kind:
                              type: string
                            bps:
                              type: number
                            amount:
                              type: string
                          required:
                            - kind
                            - bps
                            - amount
                      client_amount:
                        type:
                          - string
                          - "null"
                      freelancer_amount:
                        type:
                          - string
                          - "null"
                      award_sha256:
                        type:
                          - string
                          - "null"
                    required:
                      - decided_by
                      - reasons
                      - share
                      - fees
                      - client_amount
                      - freelancer_amount
                      - award_sha256
                  - type: "null"
            required:
              - id
              - job_id
              - initiator
              - client
              - freelancer
              - reason
              - category
              - origin
              - timestamp
              - resolved
              - outcome
              - status
              - level
              - fee_manager
              - dispute_amount
              - token
              - fee_collected
              - escrow_contract
              - timeout_timestamp
              - evidence
              - mediator
              - arbitrator
              - arbitrator_seats
              - arbitrators
              - draw
              - session
              - resolution_timestamp
              - resolution
        total:
          type: number
      required:
        - disputes
        - total
    CheckDisputeTimeoutReply:
      type: object
      properties:
        timed_out:
          type: boolean
      required:
        - timed_out
    EnforceDisputeTimeoutReply:
      type: object
      properties:
        id:
          type: string
        job_id:
          type: number
        initiator:
          type: string
        client:
          type:
            - string
            - "null"
        freelancer:
          type:
            - string
            - "null"
        reason:
          type: string
        category:
          type:
            - string
            - "null"
        origin:
          anyOf:
            - type: object
              properties:
                kind:
                  type: string
                id:
                  type: string
              required:
                - kind
                - id
            - type: "null"
        timestamp:
          type: number
        resolved:
          type: boolean
        outcome:
          type: string
          enum:
            - None
            - FavorClient
            - FavorFreelancer
            - Split
        status:
          type: string
          enum:
            - Open
            - UnderMediation
            - UnderArbitration
            - Resolved
            - Timeout
        level:
          type: string
          enum:
            - Mediation
            - Arbitration
        fee_manager:
          type: string
        dispute_amount:
          type:
            - string
            - "null"
        token:
          type: string
        fee_collected:
          type: string
        escrow_contract:
          type:
            - string
            - "null"
        timeout_timestamp:
          type: number
        evidence:
          type: array
          items:
            type: object
            properties:
              submitter:
                type: string
                description: An address, or "pacta" for what the server supplied
              description:
                type: string
              timestamp:
                type: number
              attachment_hash:
                type:
                  - string
                  - "null"
              file:
                anyOf:
                  - type: object
                    properties:
                      name:
                        type: string
                      size:
                        type: number
                    required:
                      - name
                      - size
                  - type: "null"
                description: Set if Pacta holds the file with that hash, and so can verify it
            required:
              - submitter
              - description
              - timestamp
              - attachment_hash
              - file
        mediator:
          type:
            - string
            - "null"
        arbitrator:
          type:
            - string
            - "null"
        arbitrator_seats:
          type: number
        arbitrators:
          type: array
          items:
            type: object
            properties:
              address:
                type: string
              has_voted:
                type: boolean
              decision:
                anyOf:
                  - type: string
                    enum:
                      - FavorClient
                      - FavorFreelancer
                      - Split
                  - type: "null"
                description: Secret until the dispute is over
              reasons:
                type:
                  - string
                  - "null"
            required:
              - address
              - has_voted
              - decision
              - reasons
        draw:
          type: object
          properties:
            commitment:
              type: string
            seed:
              type:
                - string
                - "null"
            rounds:
              type: array
              items:
                type: object
                properties:
                  evidence_count:
                    type: number
                  salt:
                    type: string
                  candidates:
                    type: array
                    items:
                      type: string
                  drawn:
                    type: array
                    items:
                      type: string
                  timestamp:
                    type: number
                required:
                  - evidence_count
                  - salt
                  - candidates
                  - drawn
                  - timestamp
          required:
            - commitment
            - seed
            - rounds
        session:
          anyOf:
            - type: object
              properties:
                id:
                  type: string
                  description: Under /api/bot/sessions, where the client is party_0
                status:
                  type: string
                  enum:
                    - running
                    - settled
                    - ruled
                    - appealed
                    - failed
                    - overtaken
                ruling:
                  anyOf:
                    - type: object
                      properties:
                        decided_by:
                          type: string
                        reasons:
                          type: string
                        share:
                          type: object
                          properties:
                            client:
                              type: number
                            freelancer:
                              type: number
                          required:
                            - client
                            - freelancer
                      required:
                        - decided_by
                        - reasons
                        - share
                    - type: "null"
                appeal_until:
                  type:
                    - number
                    - "null"
                appeal_reasons:
                  type:
                    - string
                    - "null"
              required:
                - id
                - status
                - ruling
                - appeal_until
                - appeal_reasons
            - type: "null"
        resolution_timestamp:
          type:
            - number
            - "null"
        resolution:
          anyOf:
            - type: object
              properties:
                decided_by:
                  type: string
                reasons:
                  type: string
                share:
                  type: object
                  properties:
                    client:
                      type: number
                    freelancer:
                      type: number
                  required:
                    - client
                    - freelancer
                fees:
                  type: array
                  items:
                    type: object
                    properties:
                      kind:
                        type: string
                      bps:
                        type: number
                      amount:
                        type: string
                    required:
                      - kind
                      - bps
                      - amount
                client_amount:
                  type:
                    - string
                    - "null"
                freelancer_amount:
                  type:
                    - string
                    - "null"
                award_sha256:
                  type:
                    - string
                    - "null"
              required:
                - decided_by
                - reasons
                - share
                - fees
                - client_amount
                - freelancer_amount
                - award_sha256
            - type: "null"
        timed_out:
          type: boolean
      required:
        - id
        - job_id
        - initiator
        - client
        - freelancer
        - reason
        - category
        - origin
        - timestamp
        - resolved
        - outcome
        - status
        - level
        - fee_manager
        - dispute_amount
        - token
        - fee_collected
        - escrow_contract
        - timeout_timestamp
        - evidence
        - mediator
        - arbitrator
        - arbitrator_seats
        - arbitrators
        - draw
        - session
        - resolution_timestamp
        - resolution
        - timed_out
    ListEvidenceReply:
      type: object
      properties:
        evidence:
          type: array
          items:
            type: object
            properties:
              submitter:
                type: string
                description: An address, or "pacta" for what the server supplied
              description:
                type: string
              timestamp:
                type: number
              attachment_hash:
                type:
                  - string
                  - "null"
              file:
                anyOf:
                  - type: object
                    properties:
                      name:
                        type: string
                      size:
                        type: number
                    required:
                      - name
                      - size
                  - type: "null"
                description: Set if Pacta holds the file with that hash, and so can verify it
            required:
              - submitter
              - description
              - timestamp
              - attachment_hash
              - file
      required:
        - evidence
    UploadEvidenceFileReply:
      type: object
      properties:
        attachment_hash:
          type: string
        size:
          type: number
      required:
        - attachment_hash
        - size
    Me:
      type: object
      properties:
        id:
          type: string
        address:
          type: string
        name:
          type: string
        email:
          type:
            - string
            - "null"
        is_admin:
          type: boolean
        roles:
          type: array
          items:
            type: string
            enum:
              - mediator
              - arbitrator
              - moderator
      required:
        - id
        - address
        - name
        - email
        - is_admin
        - roles
    ListMediatorsReply:
      type: object
      properties:
        mediators:
          type: array
          items:
            type: object
            properties:
              address:
                type: string
              name:
                type: string
              is_active:
                type: boolean
              categories:
                type: array
                items:
                  type: string
              added_at:
                type: number
              total_cases:
                type: number
              successful_resolutions:
                type: number
              open_cases:
                type: number
              escalated_cases:
                type: number
              missed_deadlines:
                type: number
              decisions:
                type: object
                properties:
                  FavorClient:
                    type: number
                  FavorFreelancer:
                    type: number
                  Split:
                    type: number
                required:
                  - FavorClient
                  - FavorFreelancer
                  - Split
              median_seconds_to_decide:
                type:
                  - number
                  - "null"
            required:
              - address
              - name
              - is_active
              - categories
              - added_at
              - total_cases
              - successful_resolutions
              - open_cases
              - escalated_cases
              - missed_deadlines
              - decisions
              - median_seconds_to_decide
      required:
        - mediators
    AddMediatorReply:
      type: object
      properties:
        address:
          type: string
        name:
          type: string
        is_active:
          type: boolean
        categories:
          type: array
          items:
            type: string
        added_at:
          type: number
        total_cases:
          type: number
        successful_resolutions:
          type: number
        open_cases:
          type: number
        escalated_cases:
          type: number
        missed_deadlines:
          type: number
        decisions:
          type: object
          properties:
            FavorClient:
              type: number
            FavorFreelancer:
              type: number
            Split:
              type: number
          required:
            - FavorClient
            - FavorFreelancer
            - Split
        median_seconds_to_decide:
          type:
            - number
            - "null"
      required:
        - address
        - name
        - is_active
        - categories
        - added_at
        - total_cases
        - successful_resolutions
        - open_cases
        - escalated_cases
        - missed_deadlines
        - decisions
        - median_seconds_to_decide
    ListArbitratorsReply:
      type: object
      properties:
        arbitrators:
          type: array
          items:
            type: object
            properties:
              address:
                type: string
              name:
                type: string
              is_active:
                type: boolean
              categories:
                type: array
                items:
                  type: string
              added_at:
                type: number
              total_cases:
                type: number
              successful_resolutions:
                type: number
              open_cases:
                type: number
              escalated_cases:
                type: number
              missed_deadlines:
                type: number
              decisions:
                type: object
                properties:
                  FavorClient:
                    type: number
                  FavorFreelancer:
                    type: number
                  Split:
                    type: number
                required:
                  - FavorClient
                  - FavorFreelancer
                  - Split
              median_seconds_to_decide:
                type:
                  - number
                  - "null"
            required:
              - address
              - name
              - is_active
              - categories
              - added_at
              - total_cases
              - successful_resolutions
              - open_cases
              - escalated_cases
              - missed_deadlines
              - decisions
              - median_seconds_to_decide
      required:
        - arbitrators
    ListModeratorsReply:
      type: object
      properties:
        moderators:
          type: array
          items:
            type: object
            properties:
              address:
                type: string
              name:
                type: string
              is_active:
                type: boolean
              categories:
                type: array
                items:
                  type: string
              added_at:
                type: number
              total_cases:
                type: number
              successful_resolutions:
                type: number
              open_cases:
                type: number
              escalated_cases:
                type: number
              missed_deadlines:
                type: number
              decisions:
                type: object
                properties:
                  FavorClient:
                    type: number
                  FavorFreelancer:
                    type: number
                  Split:
                    type: number
                required:
                  - FavorClient
                  - FavorFreelancer
                  - Split
              median_seconds_to_decide:
                type:
                  - number
                  - "null"
            required:
              - address
              - name
              - is_active
              - categories
              - added_at
              - total_cases
              - successful_resolutions
              - open_cases
              - escalated_cases
              - missed_deadlines
              - decisions
              - median_seconds_to_decide
      required:
        - moderators
    Escrow:
      type: object
      properties:
        id:
          type: string
        client:
          type: string
        freelancer:
          type: string
        arbitrator:
          type:
            - string
            - "null"
        origin:
          anyOf:
            - type: object
              properties:
                kind:
                  type: string
                  enum:
                    - deal
                    - envelope
                id:
                  type: string
              required:
                - kind
                - id
            - type: "null"
        token:
          type: string
        amount:
          type: string
        state:
          type: string
          enum:
            - Created
            - Funded
            - Disputed
            - Released
        dispute_result:
          type: number
          description: 0 none, 1 client, 2 freelancer, 3 split
        job_id:
          description: Of the latest dispute that was opened on it
          type:
            - number
            - "null"
        timeout_secs:
          type:
            - number
            - "null"
        auto_release_at:
          type:
            - number
            - "null"
        milestones:
          type: array
          items:
            type: object
            properties:
              id:
                type: number
              description:
                type: string
              amount:
                type: string
              approved:
                type: boolean
              released:
                type: boolean
              created_at:
                type: number
              approved_at:
                type:
                  - number
                  - "null"
              released_at:
                type:
                  - number
                  - "null"
            required:
              - id
              - description
              - amount
              - approved
              - released
              - created_at
              - approved_at
              - released_at
        milestone_history:
          type: array
          items:
            type: object
            properties:
              milestone:
                type: object
                properties:
                  id:
                    type: number
                  description:
                    type: string
                  amount:
                    type: string
                  approved:
                    type: boolean
                  released:
                    type: boolean
                  created_at:
                    type: number
                  approved_at:
                    type:
                      - number
                      - "null"
                  released_at:
                    type:
                      - number
                      - "null"
                required:
                  - id
                  - description
                  - amount
                  - approved
                  - released
                  - created_at
                  - approved_at
                  - released_at
              action:
                type: string
              timestamp:
                type: number
            required:
              - milestone
              - action
              - timestamp
        released_amount:
          type: string
        fee_manager:
          type: string
        fee_collected:
          type: string
        net_amount:
          type: string
        created_at:
          type: number
        funded_at:
          type:
            - number
            - "null"
        released_at:
          type:
            - number
            - "null"
        disputed_at:
          type:
            - number
            - "null"
        resolved_at:
          type:
            - number
            - "null"
      required:
        - id
        - client
        - freelancer
        - arbitrator
        - origin
        - token
        - amount
        - state
        - dispute_result
        - job_id
        - timeout_secs
        - auto_release_at
        - milestones
        - milestone_history
        - released_amount
        - fee_manager
        - fee_collected
        - net_amount
        - created_at
        - funded_at
        - released_at
        - disputed_at
        - resolved_at
    ListEscrowsReply:
      type: object
      properties:
        escrows:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              client:
                type: string
              freelancer:
                type: string
              arbitrator:
                type:
                  - string
                  - "null"
              origin:
                anyOf:
                  - type: object
                    properties:
                      kind:
                        type: string
                        enum:
                          - deal
                          - envelope
                      id:
                        type: string
                    required:
                      - kind
                      - id
                  - type: "null"
              token:
                type: string
              amount:
                type: string
              state:
                type: string
                enum:
                  - Created
                  - Funded
                  - Disputed
                  - Released
              dispute_result:
                type: number
                description: 0 none, 1 client, 2 freelancer, 3 split
              job_id:
                description: Of the latest dispute that was opened on it
                type:
                  - number
                  - "null"
              timeout_secs:
                type:
                  - number
                  - "null"
              auto_release_at:
                type:
                  - number
                  - "null"
              milestones:
                type: array
                items:
                  type: object
                  properties:
                    id:
                      type: number
                    description:
                      type: string
                    amount:
                      type: string
                    approved:
                      type: boolean
                    released:
                      type: boolean
                    created_at:
                      type: number
                    approved_at:
                      type:
                        - number
                        - "null"
                    released_at:
                      type:
                        - number
                        - "null"
                  required:
                    - id
                    - description
                    - amount
                    - approved
                    - released
                    - created_at
                    - approved_at
                    - released_at
              milestone_history:
                type: array
                items:
                  type: object
                  properties:
                    milestone:
                      type: object
                      properties:
                        id:
                          type: number
                        description:
                          type: string
                        amount:
                          type: string
                        approved:
                          type: boolean
                        released:
                          type: boolean
                        created_at:
                          type: number
                        approved_at:
                          type:
                            - number
                            - "null"
                        released_at:
                          type:
                            - number
                            - "null"
                      required:
                        - id
                        - description
                        - amount
                        - approved
                        - released
                        - created_at
                        - approved_at
                        - released_at
                    action:
                      type: string
                    timestamp:
                      type: number
                  required:
                    - milestone
                    - action
                    - timestamp
              released_amount:
                type: string
              fee_manager:
                type: string
              fee_collected:
                type: string
              net_amount:
                type: string
              created_at:
                type: number
              funded_at:
                type:
                  - number
                  - "null"
              released_at:
                type:
                  - number
                  - "null"
              disputed_at:
                type:
                  - number
                  - "null"
              resolved_at:
                type:
                  - number
                  - "null"
            required:
              - id
              - client
              - freelancer
              - arbitrator
              - origin
              - token
              - amount
              - state
              - dispute_result
              - job_id
              - timeout_secs
              - auto_release_at
              - milestones
              - milestone_history
              - released_amount
              - fee_manager
              - fee_collected
              - net_amount
              - created_at
              - funded_at
              - released_at
              - disputed_at
              - resolved_at
        total:
          type: number
      required:
        - escrows
        - total
    Balance:
      type: object
      properties:
        balances:
          type: array
          items:
            type: object
            properties:
              token:
                type: string
              amount:
                type: string
            required:
              - token
              - amount
      required:
        - balances
    Statement:
      type: object
      properties:
        lines:
          type: array
          items:
            type: object
            properties:
              entry_id:
                type: string
              kind:
                type: string
              reference:
                type: string
              memo:
                type: string
              case_id:
                type:
                  - string
                  - "null"
              token:
                type: string
              amount:
                type: string
              is_fee:
                type: boolean
              balance_after:
                type: string
              timestamp:
                type: number
            required:
              - entry_id
              - kind
              - reference
              - memo
              - case_id
              - token
              - amount
              - is_fee
              - balance_after
              - timestamp
      required:
        - lines
    LedgerTotals:
      type: object
      properties:
        totals:
          type: array
          items:
            type: object
            properties:
              token:
                type: string
              paid_in:
                type: string
              in_escrows:
                type: string
              in_accounts:
                type: string
            required:
              - token
              - paid_in
              - in_escrows
              - in_accounts
      required:
        - totals
    CreditAccountReply:
      type: object
      properties:
        entry_id:
          type: string
        account:
          type: string
        token:
          type: string
        amount:
          type: string
      required:
        - entry_id
        - account
        - token
        - amount
    DebitAccountReply:
      type: object
      properties:
        entry_id:
          type: string
        account:
          type: string
        token:
          type: string
        amount:
          type: string
      required:
        - entry_id
        - account
        - token
        - amount
    Timeline:
      type: object
      properties:
        cases:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              kind:
                type: string
              title:
                type: string
              status:
                type: string
              url:
                type: string
            required:
              - id
              - kind
              - title
              - status
              - url
        intact:
          type: boolean
          description: Whether the audit chain of each of these cases still matches its hashes
        events:
          type: array
          items:
            type: object
            properties:
              at:
                type: string
              kind:
                type: string
              case_id:
                type: string
              type:
                type: string
              actor:
                type: string
              summary:
                type: string
              sequence:
                type: number
                description: The event’s place in its case’s audit chain
              hash:
                type: string
            required:
              - at
              - kind
              - case_id
              - type
              - actor
              - summary
              - sequence
              - hash
      required:
        - cases
        - intact
        - events
    CreateEnvelopeReply:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
        status:
          type: string
          enum:
            - draft
            - pending
            - partial
            - completed
            - declined
            - voided
            - expired
            - deleted
        language:
          type: string
          enum:
            - de
            - en
            - es
            - fr
            - it
            - pt
            - nl
            - pl
        contentHash:
          type: string
        signers:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
              email:
                type:
                  - string
                  - "null"
              role:
                type:
                  - string
                  - "null"
              status:
                type: string
                enum:
                  - pending
                  - signed
                  - declined
              viewedAt:
                type:
                  - string
                  - "null"
              signedAt:
                type:
                  - string
                  - "null"
              signatureType:
                anyOf:
                  - type: string
                    enum:
                      - typed
                      - drawn
                      - image
                  - type: "null"
              channel:
                anyOf:
                  - type: string
                    enum:
                      - own-link
                      - shared-link
                      - sender-key
                      - party-key
                  - type: "null"
            required:
              - id
              - name
              - email
              - role
              - status
              - viewedAt
              - signedAt
              - signatureType
              - channel
        signingOrder:
          type: string
          enum:
            - parallel
            - sequential
        createdAt:
          type: string
        expiresAt:
          type:
            - string
            - "null"
        completedAt:
          type:
            - string
            - "null"
        reason:
          description: Why it was declined or voided
          type:
            - string
            - "null"
        documentHash:
          type:
            - string
            - "null"
        pdfUrl:
          type:
            - string
            - "null"
        certificateUrl:
          type:
            - string
            - "null"
        verifyUrl:
          type:
            - string
            - "null"
      required:
        - id
        - title
        - status
        - language
        - contentHash
        - signers
        - signingOrder
        - createdAt
        - expiresAt
        - completedAt
        - reason
        - documentHash
        - pdfUrl
        - certificateUrl
        - verifyUrl
    SignerAuthorityError:
      type: object
      properties:
        error:
          type: object
          properties:
            type:
              type: string
              description: Stable, for programs
            message:
              type: string
              description: What went wrong, in words that can be shown to a person
            param:
              description: The field at fault, such as signers[1].email
              type: string
          required:
            - type
            - message
      required:
        - error
    ListEnvelopesReply:
      type: object
      properties:
        envelopes:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              title:
                type: string
              status:
                type: string
                enum:
                  - draft
                  - pending
                  - partial
                  - completed
                  - declined
                  - voided
                  - expired
                  - deleted
              language:
                type: string
                enum:
                  - de
                  - en
                  - es
                  - fr
                  - it
                  - pt
                  - nl
                  - pl
              contentHash:
                type: string
              signers:
                type: array
                items:
                  type: object
                  properties:
                    id:
                      type: string
                    name:
                      type: string
                    email:
                      type:
                        - string
                        - "null"
                    role:
                      type:
                        - string
                        - "null"
                    status:
                      type: string
                      enum:
                        - pending
                        - signed
                        - declined
                    viewedAt:
                      type:
                        - string
                        - "null"
                    signedAt:
                      type:
                        - string
                        - "null"
                    signatureType:
                      anyOf:
                        - type: string
                          enum:
                            - typed
                            - drawn
                            - image
                        - type: "null"
                    channel:
                      anyOf:
                        - type: string
                          enum:
                            - own-link
                            - shared-link
                            - sender-key
                            - party-key
                        - type: "null"
                  required:
                    - id
                    - name
                    - email
                    - role
                    - status
                    - viewedAt
                    - signedAt
                    - signatureType
                    - channel
              signingOrder:
                type: string
                enum:
                  - parallel
                  - sequential
              createdAt:
                type: string
              expiresAt:
                type:
                  - string
                  - "null"
              completedAt:
                type:
                  - string
                  - "null"
              reason:
                description: Why it was declined or voided
                type:
                  - string
                  - "null"
              documentHash:
                type:
                  - string
                  - "null"
              pdfUrl:
                type:
                  - string
                  - "null"
              certificateUrl:
                type:
                  - string
                  - "null"
              verifyUrl:
                type:
                  - string
                  - "null"
            required:
              - id
              - title
              - status
              - language
              - contentHash
              - signers
              - signingOrder
              - createdAt
              - expiresAt
              - completedAt
              - reason
              - documentHash
              - pdfUrl
              - certificateUrl
              - verifyUrl
        total:
          type: number
        limit:
          type: number
        offset:
          type: number
      required:
        - envelopes
        - total
        - limit
        - offset
    Envelope:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
        status:
          type: string
          enum:
            - draft
            - pending
            - partial
            - completed
            - declined
            - voided
            - expired
            - deleted
        language:
          type: string
          enum:
            - de
            - en
            - es
            - fr
            - it
            - pt
            - nl
            - pl
        contentHash:
          type: string
        signers:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
              email:
                type:
                  - string
                  - "null"
              role:
                type:
                  - string
                  - "null"
              status:
                type: string
                enum:
                  - pending
                  - signed
                  - declined
              viewedAt:
                type:
                  - string
                  - "null"
              signedAt:
                type:
                  - string
                  - "null"
              signatureType:
                anyOf:
                  - type: string
                    enum:
                      - typed
                      - drawn
                      - image
                  - type: "null"
              channel:
                anyOf:
                  - type: string
                    enum:
                      - own-link
                      - shared-link
                      - sender-key
                      - party-key
                  - type: "null"
            required:
              - id
              - name
              - email
              - role
              - status
              - viewedAt
              - signedAt
              - signatureType
              - channel
        signingOrder:
          type: string
          enum:
            - parallel
            - sequential
        createdAt:
          type: string
        expiresAt:
          type:
            - string
            - "null"
        completedAt:
          type:
            - string
            - "null"
        reason:
          description: Why it was declined or voided
          type:
            - string
            - "null"
        documentHash:
          type:
            - string
            - "null"
        pdfUrl:
          type:
            - string
            - "null"
        certificateUrl:
          type:
            - string
            - "null"
        verifyUrl:
          type:
            - string
            - "null"
        content:
          type:
            - string
            - "null"
      required:
        - id
        - title
        - status
        - language
        - contentHash
        - signers
        - signingOrder
        - createdAt
        - expiresAt
        - completedAt
        - reason
        - documentHash
        - pdfUrl
        - certificateUrl
        - verifyUrl
        - content
    DeleteEnvelopeReply:
      type: object
      properties:
        success:
          type: boolean
      required:
        - success
    VerifyEnvelopeReply:
      type: object
      properties:
        id:
          type: string
        valid:
          type: boolean
        contentHash:
          type: string
        contentHashValid:
          type: boolean
        signatures:
          type: array
          items:
            type: object
            properties:
              signerId:
                type: string
              name:
                type: string
              hmacValid:
                type: boolean
            required:
              - signerId
              - name
              - hmacValid
        documentHashValid:
          type:
            - boolean
            - "null"
        auditTrailValid:
          type: boolean
        recordValid:
          type: boolean
        verifiedAt:
          type: string
      required:
        - id
        - valid
        - contentHash
        - contentHashValid
        - signatures
        - documentHashValid
        - auditTrailValid
        - recordValid
        - verifiedAt
    EnvelopeAudit:
      type: object
      properties:
        id:
          type: string
        valid:
          type: boolean
        events:
          type: array
          items:
            type: object
            properties:
              sequence:
                type: number
              action:
                type: string
              user:
                type: string
              timestamp:
                type: string
              ipAddress:
                type:
                  - string
                  - "null"
              userAgent:
                type:
                  - string
                  - "null"
              details:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              previousHash:
                type: string
              hash:
                type: string
            required:
              - sequence
              - action
              - user
              - timestamp
              - ipAddress
              - userAgent
              - details
              - previousHash
              - hash
      required:
        - id
        - valid
        - events
    ReassertEnvelopeReply:
      type: object
      properties:
        id:
          type: string
        assertionId:
          type: string
        documentHash:
          type: string
        verifyUrl:
          type: string
      required:
        - id
        - assertionId
        - documentHash
        - verifyUrl
    ListEnvelopeDisputesReply:
      type: object
      properties:
        disputes:
          type: array
          items:
            type: object
            properties:
              disputeId:
                type: string
              gavelCaseId:
                type: string
                description: The job_id under /api/v1/disputes
              gavelCaseUrl:
                type: string
                description: A page that shows the progress without a sign-in
              status:
                type: string
                enum:
                  - PENDING
                  - PENDING
                  - IN_ARBITRATION
                  - RESOLVED
                  - RESOLVED
              stage:
                type: string
                enum:
                  - Open
                  - UnderMediation
                  - UnderArbitration
                  - Resolved
                  - Timeout
              createdAt:
                type: string
              deadline:
                type: string
              claimant:
                type: string
                description: An account’s id
              reason:
                type: string
              escrowId:
                type:
                  - string
                  - "null"
              escrowAmount:
                type:
                  - number
                  - "null"
              token:
                type: string
              sessionId:
                type:
                  - string
                  - "null"
              appealUntil:
                type:
                  - string
                  - "null"
              evidence:
                type: array
                items:
                  type: object
                  properties:
                    submitter:
                      type: string
                      description: An account’s id, or "pacta"
                    description:
                      type: string
                  required:
                    - submitter
                    - description
              resolution:
                anyOf:
                  - type: object
                    properties:
                      outcome:
                        type: string
                      decidedBy:
                        type: string
                      reasons:
                        type: string
                      claimantAmount:
                        type:
                          - number
                          - "null"
                      respondentAmount:
                        type:
                          - number
                          - "null"
                      resolvedAt:
                        type: string
                    required:
                      - outcome
                      - decidedBy
                      - reasons
                      - claimantAmount
                      - respondentAmount
                      - resolvedAt
                  - type: "null"
            required:
              - disputeId
              - gavelCaseId
              - gavelCaseUrl
              - status
              - stage
              - createdAt
              - deadline
              - claimant
              - reason
              - escrowId
              - escrowAmount
              - token
              - sessionId
              - appealUntil
              - evidence
              - resolution
      required:
        - disputes
    CreateKeyReply:
      type: object
      properties:
        id:
          type: string
        kind:
          type: string
          enum:
            - pct
            - svd
            - drk
            - canu
            - sa
        name:
          type: string
        prefix:
          type: string
        scopes:
          anyOf:
            - type: array
              items:
                type: string
            - type: "null"
        createdAt:
          type: string
        key:
          type: string
      required:
        - id
        - kind
        - name
        - prefix
        - scopes
        - createdAt
        - key
    ListKeysReply:
      type: object
      properties:
        keys:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              kind:
                type: string
                enum:
                  - pct
                  - svd
                  - drk
                  - canu
                  - sa
              name:
                type: string
              prefix:
                type: string
              scopes:
                anyOf:
                  - type: array
                    items:
                      type: string
                  - type: "null"
              createdAt:
                type: string
            required:
              - id
              - kind
              - name
              - prefix
              - scopes
              - createdAt
      required:
        - keys
    RevokeKeyReply:
      type: object
      properties:
        success:
          type: boolean
      required:
        - success
    CreateWebhookReply:
      type: object
      properties:
        id:
          type: string
        url:
          type: string
        events:
          type: array
          items:
            type: string
        active:
          type: boolean
        createdAt:
          type: string
        secret:
          type: string
      required:
        - id
        - url
        - events
        - active
        - createdAt
        - secret
    CreateContractWebhookReply:
      type: object
      properties:
        success:
          type: boolean
        webhook:
          type: object
          properties:
            id:
              type: string
            url:
              type: string
            events:
              type: array
              items:
                type: string
            active:
              type: boolean
            createdAt:
              type: string
            secret:
              type: string
          required:
            - id
            - url
            - events
            - active
            - createdAt
            - secret
      required:
        - success
        - webhook
    CanUSignError:
      type: object
      properties:
        success:
          type: boolean
          const: false
        error:
          type: string
          description: What went wrong, in words that can be shown to a person
        code:
          type: string
          description: Stable, for programs
        field:
          description: The field at fault, such as signers[1].email
          type: string
      required:
        - success
        - error
        - code
    ListWebhooksReply:
      type: object
      properties:
        webhooks:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              url:
                type: string
              events:
                type: array
                items:
                  type: string
              active:
                type: boolean
              createdAt:
                type: string
            required:
              - id
              - url
              - events
              - active
              - createdAt
      required:
        - webhooks
    ListContractWebhooksReply:
      type: object
      properties:
        webhooks:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              url:
                type: string
              events:
                type: array
                items:
                  type: string
              active:
                type: boolean
              createdAt:
                type: string
            required:
              - id
              - url
              - events
              - active
              - createdAt
      required:
        - webhooks
    Webhook:
      type: object
      properties:
        id:
          type: string
        url:
          type: string
        events:
          type: array
          items:
            type: string
        active:
          type: boolean
        createdAt:
          type: string
      required:
        - id
        - url
        - events
        - active
        - createdAt
    ContractWebhook:
      type: object
      properties:
        success:
          type: boolean
        webhook:
          type: object
          properties:
            id:
              type: string
            url:
              type: string
            events:
              type: array
              items:
                type: string
            active:
              type: boolean
            createdAt:
              type: string
          required:
            - id
            - url
            - events
            - active
            - createdAt
      required:
        - success
        - webhook
    UpdateContractWebhookReply:
      type: object
      properties:
        success:
          type: boolean
        webhook:
          type: object
          properties:
            id:
              type: string
            url:
              type: string
            events:
              type: array
              items:
                type: string
            active:
              type: boolean
            createdAt:
              type: string
          required:
            - id
            - url
            - events
            - active
            - createdAt
      required:
        - success
        - webhook
    DeleteWebhookReply:
      type: object
      properties:
        success:
          type: boolean
      required:
        - success
    DeleteContractWebhookReply:
      type: object
      properties:
        success:
          type: boolean
      required:
        - success
    ListWebhookDeliveriesReply:
      type: object
      properties:
        deliveries:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              event:
                type: string
              status:
                type: string
                enum:
                  - pending
                  - delivered
                  - failed
                  - cancelled
              payload: {}
              createdAt:
                type: string
              nextAttemptAt:
                type:
                  - string
                  - "null"
              attempts:
                type: array
                items:
                  type: object
                  properties:
                    at:
                      type: string
                    statusCode:
                      type:
                        - number
                        - "null"
                    error:
                      type:
                        - string
                        - "null"
                    durationMs:
                      type: number
                  required:
                    - at
                    - statusCode
                    - error
                    - durationMs
            required:
              - id
              - event
              - status
              - createdAt
              - nextAttemptAt
              - attempts
      required:
        - deliveries
    ListContractWebhookDeliveriesReply:
      type: object
      properties:
        deliveries:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              event:
                type: string
              status:
                type: string
                enum:
                  - pending
                  - delivered
                  - failed
                  - cancelled
              payload: {}
              createdAt:
                type: string
              nextAttemptAt:
                type:
                  - string
                  - "null"
              attempts:
                type: array
                items:
                  type: object
                  properties:
                    at:
                      type: string
                    statusCode:
                      type:
                        - number
                        - "null"
                    error:
                      type:
                        - string
                        - "null"
                    durationMs:
                      type: number
                  required:
                    - at
                    - statusCode
                    - error
                    - durationMs
            required:
              - id
              - event
              - status
              - createdAt
              - nextAttemptAt
              - attempts
      required:
        - deliveries
    ResendWebhookDeliveryReply:
      type: object
      properties:
        id:
          type: string
        status:
          type: string
          enum:
            - pending
            - delivered
            - failed
            - cancelled
      required:
        - id
        - status
    ResendContractWebhookDeliveryReply:
      type: object
      properties:
        id:
          type: string
        status:
          type: string
          enum:
            - pending
            - delivered
            - failed
            - cancelled
      required:
        - id
        - status
    RotateWebhookSecretReply:
      type: object
      properties:
        id:
          type: string
        secret:
          type: string
      required:
        - id
        - secret
    RotateContractWebhookSecretReply:
      type: object
      properties:
        id:
          type: string
        secret:
          type: string
      required:
        - id
        - secret
    MirKeys:
      type: object
      properties:
        keys:
          type: array
          items:
            type: object
            properties:
              pub:
                type: string
              fingerprint:
                type: string
              alg:
                type: string
                const: Ed25519
              created:
                type: string
              expires:
                type:
                  - string
                  - "null"
            required:
              - pub
              - fingerprint
              - alg
              - created
              - expires
      required:
        - keys
    ServerKeys:
      type: object
      properties:
        keys:
          type: array
          items:
            type: object
            properties:
              pub:
                type: string
              fingerprint:
                type: string
              alg:
                type: string
                const: Ed25519
              created:
                type: string
              expires:
                type:
                  - string
                  - "null"
            required:
              - pub
              - fingerprint
              - alg
              - created
              - expires
        sealCertificate:
          type: string
      required:
        - keys
        - sealCertificate
    LogCheckpoint:
      type: object
      properties:
        size:
          type: number
        rootHash:
          type: string
        checkpoint:
          type: string
      required:
        - size
        - rootHash
        - checkpoint
    ListLogEntriesReply:
      type: object
      properties:
        entries:
          type: array
          items:
            type: object
            properties:
              index:
                type: number
              claim:
                type: object
                properties:
                  mir:
                    type: number
                    const: 1
                  type:
                    type: string
                  domain:
                    type: string
                  subject:
                    type: string
                  timestamp:
                    type: string
                  metadata:
                    type: object
                    properties:
                      assertionId:
                        type: string
                      kind:
                        type: string
                      sha256:
                        type: string
                    required:
                      - assertionId
                      - kind
                      - sha256
                  keyFingerprint:
                    type: string
                  sig:
                    type: string
                required:
                  - mir
                  - type
                  - domain
                  - subject
                  - timestamp
                  - metadata
                  - keyFingerprint
                  - sig
            required:
              - index
              - claim
      required:
        - entries
    ProveLogConsistencyReply:
      type: object
      properties:
        from:
          type: number
        to:
          type: number
        path:
          type: array
          items:
            type: string
      required:
        - from
        - to
        - path
    LookUpAssertionsReply:
      type: object
      properties:
        hash:
          type: string
        assertions:
          type: array
          items:
            type: object
            properties:
              claim:
                type: object
                properties:
                  mir:
                    type: number
                    const: 1
                  type:
                    type: string
                  domain:
                    type: string
                  subject:
                    type: string
                  timestamp:
                    type: string
                  metadata:
                    type: object
                    properties:
                      assertionId:
                        type: string
                      kind:
                        type: string
                      sha256:
                        type: string
                    required:
                      - assertionId
                      - kind
                      - sha256
                  keyFingerprint:
                    type: string
                  sig:
                    type: string
                required:
                  - mir
                  - type
                  - domain
                  - subject
                  - timestamp
                  - metadata
                  - keyFingerprint
                  - sig
              index:
                type: number
              path:
                type: array
                items:
                  type: string
              checkpoint:
                type: string
            required:
              - claim
              - index
              - path
              - checkpoint
      required:
        - hash
        - assertions
    ListContractTemplatesReply:
      type: object
      properties:
        templates:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
              description:
                type: string
              category:
                type: string
              icon:
                type: string
              availableLanguages:
                type: array
                items:
                  type: string
                  enum:
                    - de
                    - en
                    - es
                    - fr
                    - it
                    - pt
                    - nl
                    - pl
              hasContent:
                type: boolean
                description: Whether it has a text in the language that was asked for
              variables:
                type: array
                items:
                  type: object
                  properties:
                    id:
                      type: string
                    label:
                      type: string
                    type:
                      type: string
                      enum:
                        - text
                        - longtext
                        - date
                        - money
                        - number
                        - percent
                  required:
                    - id
                    - label
                    - type
              notice:
                type:
                  - string
                  - "null"
            required:
              - id
              - name
              - description
              - category
              - icon
              - availableLanguages
              - hasContent
              - variables
              - notice
        language:
          type: string
          enum:
            - de
            - en
            - es
            - fr
            - it
            - pt
            - nl
            - pl
        total:
          type: number
      required:
        - templates
        - language
        - total
    CreateContractFromTemplateReply:
      type: object
      properties:
        success:
          type: boolean
        contract:
          type: object
          properties:
            id:
              type: string
            token:
              type: string
            title:
              type: string
            status:
              type: string
              enum:
                - draft
                - pending
                - signed
                - declined
                - voided
                - expired
                - deleted
            signUrl:
              type: string
            language:
              type: string
              enum:
                - de
                - en
                - es
                - fr
                - it
                - pt
                - nl
                - pl
            tags:
              type: array
              items:
                type: string
            signatureFields:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  label:
                    type: string
                  signed:
                    type: boolean
                required:
                  - id
                  - label
                  - signed
            signatures:
              type: array
              items:
                type: object
                properties:
                  fieldId:
                    type: string
                  signerName:
                    type: string
                  signatureType:
                    type: string
                    enum:
                      - typed
                      - drawn
                      - image
                  channel:
                    type: string
                    enum:
                      - own-link
                      - shared-link
                      - sender-key
                      - party-key
                  signedAt:
                    type: string
                required:
                  - fieldId
                  - signerName
                  - signatureType
                  - channel
                  - signedAt
            createdAt:
              type: string
            expiresAt:
              type:
                - string
                - "null"
            signedAt:
              type:
                - string
                - "null"
            reason:
              description: Why it was declined or voided
              type:
                - string
                - "null"
            documentHash:
              type:
                - string
                - "null"
            pdfUrl:
              type:
                - string
                - "null"
            certificateUrl:
              type:
                - string
                - "null"
            verifyUrl:
              type:
                - string
                - "null"
          required:
            - id
            - token
            - title
            - status
            - signUrl
            - language
            - tags
            - signatureFields
            - signatures
            - createdAt
            - expiresAt
            - signedAt
            - reason
            - documentHash
            - pdfUrl
            - certificateUrl
            - verifyUrl
        template:
          type: object
          properties:
            id:
              type: string
            language:
              type: string
              enum:
                - de
                - en
                - es
                - fr
                - it
                - pt
                - nl
                - pl
            variablesFilled:
              type: number
            variablesAvailable:
              type: number
            unknownVariables:
              type: array
              items:
                type: string
          required:
            - id
            - language
            - variablesFilled
            - variablesAvailable
      required:
        - success
        - contract
        - template
    CreateContractReply:
      type: object
      properties:
        success:
          type: boolean
        contract:
          type: object
          properties:
            id:
              type: string
            token:
              type: string
            title:
              type: string
            status:
              type: string
              enum:
                - draft
                - pending
                - signed
                - declined
                - voided
                - expired
                - deleted
            signUrl:
              type: string
            language:
              type: string
              enum:
                - de
                - en
                - es
                - fr
                - it
                - pt
                - nl
                - pl
            tags:
              type: array
              items:
                type: string
            signatureFields:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  label:
                    type: string
                  signed:
                    type: boolean
                required:
                  - id
                  - label
                  - signed
            signatures:
              type: array
              items:
                type: object
                properties:
                  fieldId:
                    type: string
                  signerName:
                    type: string
                  signatureType:
                    type: string
                    enum:
                      - typed
                      - drawn
                      - image
                  channel:
                    type: string
                    enum:
                      - own-link
                      - shared-link
                      - sender-key
                      - party-key
                  signedAt:
                    type: string
                required:
                  - fieldId
                  - signerName
                  - signatureType
                  - channel
                  - signedAt
            createdAt:
              type: string
            expiresAt:
              type:
                - string
                - "null"
            signedAt:
              type:
                - string
                - "null"
            reason:
              description: Why it was declined or voided
              type:
                - string
                - "null"
            documentHash:
              type:
                - string
                - "null"
            pdfUrl:
              type:
                - string
                - "null"
            certificateUrl:
              type:
                - string
                - "null"
            verifyUrl:
              type:
                - string
                - "null"
          required:
            - id
            - token
            - title
            - status
            - signUrl
            - language
            - tags
            - signatureFields
            - signatures
            - createdAt
            - expiresAt
            - signedAt
            - reason
            - documentHash
            - pdfUrl
            - certificateUrl
            - verifyUrl
      required:
        - success
        - contract
    ListContractsReply:
      type: object
      properties:
        contracts:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              token:
                type: string
              title:
                type: string
              status:
                type: string
                enum:
                  - draft
                  - pending
                  - signed
                  - declined
                  - voided
                  - expired
                  - deleted
              signUrl:
                type: string
              language:
                type: string
                enum:
                  - de
                  - en
                  - es
                  - fr
                  - it
                  - pt
                  - nl
                  - pl
              tags:
                type: array
                items:
                  type: string
              signatureFields:
                type: array
                items:
                  type: object
                  properties:
                    id:
                      type: string
                    label:
                      type: string
                    signed:
                      type: boolean
                  required:
                    - id
                    - label
                    - signed
              signatures:
                type: array
                items:
                  type: object
                  properties:
                    fieldId:
                      type: string
                    signerName:
                      type: string
                    signatureType:
                      type: string
                      enum:
                        - typed
                        - drawn
                        - image
                    channel:
                      type: string
                      enum:
                        - own-link
                        - shared-link
                        - sender-key
                        - party-key
                    signedAt:
                      type: string
                  required:
                    - fieldId
                    - signerName
                    - signatureType
                    - channel
                    - signedAt
              createdAt:
                type: string
              expiresAt:
                type:
                  - string
                  - "null"
              signedAt:
                type:
                  - string
                  - "null"
              reason:
                description: Why it was declined or voided
                type:
                  - string
                  - "null"
              documentHash:
                type:
                  - string
                  - "null"
              pdfUrl:
                type:
                  - string
                  - "null"
              certificateUrl:
                type:
                  - string
                  - "null"
              verifyUrl:
                type:
                  - string
                  - "null"
            required:
              - id
              - token
              - title
              - status
              - signUrl
              - language
              - tags
              - signatureFields
              - signatures
              - createdAt
              - expiresAt
              - signedAt
              - reason
              - documentHash
              - pdfUrl
              - certificateUrl
              - verifyUrl
        pagination:
          type: object
          properties:
            total:
              type: number
            limit:
              type: number
            offset:
              type: number
            hasMore:
              type: boolean
          required:
            - total
            - limit
            - offset
            - hasMore
      required:
        - contracts
        - pagination
    Contract:
      type: object
      properties:
        success:
          type: boolean
        contract:
          type: object
          properties:
            id:
              type: string
            token:
              type: string
            title:
              type: string
            status:
              type: string
              enum:
                - draft
                - pending
                - signed
                - declined
                - voided
                - expired
                - deleted
            signUrl:
              type: string
            language:
              type: string
              enum:
                - de
                - en
                - es
                - fr
                - it
                - pt
                - nl
                - pl
            tags:
              type: array
              items:
                type: string
            signatureFields:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  label:
                    type: string
                  signed:
                    type: boolean
                required:
                  - id
                  - label
                  - signed
            signatures:
              type: array
              items:
                type: object
                properties:
                  fieldId:
                    type: string
                  signerName:
                    type: string
                  signatureType:
                    type: string
                    enum:
                      - typed
                      - drawn
                      - image
                  channel:
                    type: string
                    enum:
                      - own-link
                      - shared-link
                      - sender-key
                      - party-key
                  signedAt:
                    type: string
                required:
                  - fieldId
                  - signerName
                  - signatureType
                  - channel
                  - signedAt
            createdAt:
              type: string
            expiresAt:
              type:
                - string
                - "null"
            signedAt:
              type:
                - string
                - "null"
            reason:
              description: Why it was declined or voided
              type:
                - string
                - "null"
            documentHash:
              type:
                - string
                - "null"
            pdfUrl:
              type:
                - string
                - "null"
            certificateUrl:
              type:
                - string
                - "null"
            verifyUrl:
              type:
                - string
                - "null"
            content:
              type:
                - string
                - "null"
          required:
            - id
            - token
            - title
            - status
            - signUrl
            - language
            - tags
            - signatureFields
            - signatures
            - createdAt
            - expiresAt
            - signedAt
            - reason
            - documentHash
            - pdfUrl
            - certificateUrl
            - verifyUrl
            - content
      required:
        - success
        - contract
    DeleteContractReply:
      type: object
      properties:
        success:
          type: boolean
      required:
        - success
  responses:
    Dealroom400:
      description: The input is wrong, or the request cannot be met. The message names the cause
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/DealroomError"
    Dealroom401:
      description: The key is missing, unknown, revoked, or of another API
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/DealroomError"
    Dealroom403:
      description: The key lacks the scope, or the account may not do this
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/DealroomError"
    Dealroom404:
      description: There is no such thing, or it belongs to another account
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/DealroomError"
    Dealroom409:
      description: The present state does not allow this, or the Idempotency-Key was used for another request
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/DealroomError"
    Dealroom429:
      description: A rate limit or an allowance is used up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
        X-RateLimit-Limit:
          $ref: "#/components/headers/X-RateLimit-Limit"
        X-RateLimit-Remaining:
          $ref: "#/components/headers/X-RateLimit-Remaining"
        X-RateLimit-Reset:
          $ref: "#/components/headers/X-RateLimit-Reset"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/DealroomError"
    Dealroom500:
      description: A fault in the server, which has logged it
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/DealroomError"
    Dealroom503:
      description: A service that this needs is unreachable or not set up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/DealroomError"
    Dealroom413:
      description: The body, or something in it, is too large
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/DealroomError"
    Dealroom502:
      description: An outside service failed
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/DealroomError"
    Servanda400:
      description: The input is wrong, or the request cannot be met. The message names the cause
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ServandaError"
    Servanda404:
      description: There is no such thing, or it belongs to another account
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ServandaError"
    Servanda409:
      description: The present state does not allow this, or the Idempotency-Key was used for another request
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ServandaError"
    Servanda413:
      description: The body, or something in it, is too large
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ServandaError"
    Servanda429:
      description: A rate limit or an allowance is used up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
        X-RateLimit-Limit:
          $ref: "#/components/headers/X-RateLimit-Limit"
        X-RateLimit-Remaining:
          $ref: "#/components/headers/X-RateLimit-Remaining"
        X-RateLimit-Reset:
          $ref: "#/components/headers/X-RateLimit-Reset"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ServandaError"
    Servanda500:
      description: A fault in the server, which has logged it
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ServandaError"
    Servanda502:
      description: An outside service failed
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ServandaError"
    Servanda503:
      description: A service that this needs is unreachable or not set up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ServandaError"
    Servanda401:
      description: The key is missing, unknown, revoked, or of another API
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ServandaError"
    Servanda403:
      description: The key lacks the scope, or the account may not do this
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ServandaError"
    OfferHub400:
      description: The input is wrong, or the request cannot be met. The message names the cause
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OfferHubError"
    OfferHub401:
      description: The key is missing, unknown, revoked, or of another API
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OfferHubError"
    OfferHub403:
      description: The key lacks the scope, or the account may not do this
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OfferHubError"
    OfferHub404:
      description: There is no such thing, or it belongs to another account
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OfferHubError"
    OfferHub409:
      description: The present state does not allow this, or the Idempotency-Key was used for another request
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OfferHubError"
    OfferHub429:
      description: A rate limit or an allowance is used up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
        X-RateLimit-Limit:
          $ref: "#/components/headers/X-RateLimit-Limit"
        X-RateLimit-Remaining:
          $ref: "#/components/headers/X-RateLimit-Remaining"
        X-RateLimit-Reset:
          $ref: "#/components/headers/X-RateLimit-Reset"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OfferHubError"
    OfferHub500:
      description: A fault in the server, which has logged it
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OfferHubError"
    OfferHub503:
      description: A service that this needs is unreachable or not set up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OfferHubError"
    OfferHub413:
      description: The body, or something in it, is too large
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OfferHubError"
    OfferHub502:
      description: An outside service failed
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OfferHubError"
    SignerAuthority400:
      description: The input is wrong, or the request cannot be met. The message names the cause
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/SignerAuthorityError"
    SignerAuthority401:
      description: The key is missing, unknown, revoked, or of another API
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/SignerAuthorityError"
    SignerAuthority403:
      description: The key lacks the scope, or the account may not do this
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/SignerAuthorityError"
    SignerAuthority404:
      description: There is no such thing, or it belongs to another account
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/SignerAuthorityError"
    SignerAuthority413:
      description: The body, or something in it, is too large
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/SignerAuthorityError"
    SignerAuthority429:
      description: A rate limit or an allowance is used up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
        X-RateLimit-Limit:
          $ref: "#/components/headers/X-RateLimit-Limit"
        X-RateLimit-Remaining:
          $ref: "#/components/headers/X-RateLimit-Remaining"
        X-RateLimit-Reset:
          $ref: "#/components/headers/X-RateLimit-Reset"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/SignerAuthorityError"
    SignerAuthority500:
      description: A fault in the server, which has logged it
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/SignerAuthorityError"
    SignerAuthority502:
      description: An outside service failed
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/SignerAuthorityError"
    SignerAuthority503:
      description: A service that this needs is unreachable or not set up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/SignerAuthorityError"
    SignerAuthorityOrCanUSign400:
      description: The input is wrong, or the request cannot be met. The message names the cause
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/SignerAuthorityError"
              - $ref: "#/components/schemas/CanUSignError"
    SignerAuthorityOrCanUSign401:
      description: The key is missing, unknown, revoked, or of another API
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/SignerAuthorityError"
              - $ref: "#/components/schemas/CanUSignError"
    SignerAuthorityOrCanUSign403:
      description: The key lacks the scope, or the account may not do this
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/SignerAuthorityError"
              - $ref: "#/components/schemas/CanUSignError"
    SignerAuthorityOrCanUSign404:
      description: There is no such thing, or it belongs to another account
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/SignerAuthorityError"
              - $ref: "#/components/schemas/CanUSignError"
    SignerAuthorityOrCanUSign413:
      description: The body, or something in it, is too large
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/SignerAuthorityError"
              - $ref: "#/components/schemas/CanUSignError"
    SignerAuthorityOrCanUSign429:
      description: A rate limit or an allowance is used up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
        X-RateLimit-Limit:
          $ref: "#/components/headers/X-RateLimit-Limit"
        X-RateLimit-Remaining:
          $ref: "#/components/headers/X-RateLimit-Remaining"
        X-RateLimit-Reset:
          $ref: "#/components/headers/X-RateLimit-Reset"
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/SignerAuthorityError"
              - $ref: "#/components/schemas/CanUSignError"
    SignerAuthorityOrCanUSign500:
      description: A fault in the server, which has logged it
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/SignerAuthorityError"
              - $ref: "#/components/schemas/CanUSignError"
    SignerAuthorityOrCanUSign502:
      description: An outside service failed
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/SignerAuthorityError"
              - $ref: "#/components/schemas/CanUSignError"
    SignerAuthorityOrCanUSign503:
      description: A service that this needs is unreachable or not set up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/SignerAuthorityError"
              - $ref: "#/components/schemas/CanUSignError"
    SignerAuthorityOrCanUSign409:
      description: The present state does not allow this, or the Idempotency-Key was used for another request
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/SignerAuthorityError"
              - $ref: "#/components/schemas/CanUSignError"
    CanUSign400:
      description: The input is wrong, or the request cannot be met. The message names the cause
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/CanUSignError"
    CanUSign401:
      description: The key is missing, unknown, revoked, or of another API
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/CanUSignError"
    CanUSign403:
      description: The key lacks the scope, or the account may not do this
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/CanUSignError"
    CanUSign404:
      description: There is no such thing, or it belongs to another account
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/CanUSignError"
    CanUSign409:
      description: The present state does not allow this, or the Idempotency-Key was used for another request
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/CanUSignError"
    CanUSign429:
      description: A rate limit or an allowance is used up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
        X-RateLimit-Limit:
          $ref: "#/components/headers/X-RateLimit-Limit"
        X-RateLimit-Remaining:
          $ref: "#/components/headers/X-RateLimit-Remaining"
        X-RateLimit-Reset:
          $ref: "#/components/headers/X-RateLimit-Reset"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/CanUSignError"
    CanUSign500:
      description: A fault in the server, which has logged it
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/CanUSignError"
    CanUSign503:
      description: A service that this needs is unreachable or not set up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/CanUSignError"
    CanUSign413:
      description: The body, or something in it, is too large
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/CanUSignError"
    CanUSign502:
      description: An outside service failed
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/CanUSignError"
