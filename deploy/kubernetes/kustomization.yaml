# The four services, for a Kafka and a PostgreSQL that you already run. See "Kubernetes" in docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: cadangan

resources:
  - mortality.yaml
  - pricing.yaml
  - reserving.yaml
  - reporting.yaml

patches:
  - path: every-service.yaml
    target: {kind: Deployment}

# Give each a newName in the registry that you push to.
images:
  - {name: cadangan/mortality, newTag: 0.2.0}
  - {name: cadangan/pricing, newTag: 0.2.0}
  - {name: cadangan/reserving, newTag: 0.2.0}
  - {name: cadangan/reporting, newTag: 0.2.0}

configMapGenerator:
  - name: cadangan
    envs: [settings.env]
