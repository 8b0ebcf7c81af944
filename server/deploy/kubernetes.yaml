# Set the image and the host, and make the secrets rasterd-keys and rasterd-tls: docs/deploying.md.
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: rasterd
spec:
  # The autoscaler owns the count of replicas.
  selector:
    matchLabels: {app.kubernetes.io/name: rasterd}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {app.kubernetes.io/name: rasterd}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # More than --stop-delay, --stop-timeout and --max-seconds together, and 3 s of pauses.
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: rasterd}
      containers:
        - name: rasterd
          image: registry.example.edu/rasterd:1.0.0
          env:
            - {name: RASTERD_KEYS, value: /etc/rasterd/keys}
            - {name: RASTERD_PUBLIC, value: ""}
            # Traffic still arrives while the pod's removal spreads through the cluster.
            - {name: RASTERD_STOP_DELAY, value: "10"}
          ports:
            - {name: http, containerPort: 8080}
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 2
            timeoutSeconds: 2
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
          # The daemon sizes its threads and its memory budget from the limits.
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {cpu: "2", memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: keys, mountPath: /etc/rasterd, readOnly: true}
      volumes:
        - name: keys
          secret: {secretName: rasterd-keys}
---
apiVersion: v1
kind: Service
metadata:
  name: rasterd
spec:
  selector: {app.kubernetes.io/name: rasterd}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: rasterd
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: rasterd}
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 80}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: rasterd
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: rasterd}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: rasterd
  # For HAProxy's ingress controller. A whole classroom may share one address.
  annotations:
    haproxy.org/rate-limit-period: 10s
    haproxy.org/rate-limit-requests: "5000"
    haproxy.org/rate-limit-status-code: "429"
spec:
  ingressClassName: haproxy
  tls:
    - {hosts: [raster.example.edu], secretName: rasterd-tls}
  rules:
    - host: raster.example.edu
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: rasterd, port: {name: http}}
