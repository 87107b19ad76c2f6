# COBOL Studio for Theia Cloud. docs/team.md says what to change, and where the sizes come from.
apiVersion: theia.cloud/v1beta10
kind: AppDefinition
metadata:
  name: cobol-studio
spec:
  name: cobol-studio
  image: registry.example.com/cobol-studio:0.1.0
  imagePullPolicy: IfNotPresent
  uid: 1001
  port: 3000
  mountPath: /home/studio
  ingressname: theia-cloud-demo-ws-ingress
  minInstances: 0
  maxInstances: 50
  # Minutes after which a session ends, in use or not.
  timeout: 720
  requestsMemory: 768Mi
  limitsMemory: 2Gi
  requestsCpu: 200m
  limitsCpu: '2'
