version: 1
id: ml_ai
name: Machine Learning or AI System
description: A product whose behaviour comes from a trained model
detect:
  packages: [torch, tensorflow, jax, keras, scikit-learn, xgboost, lightgbm, transformers, 'langchain*', '@langchain/*', 'llama-index*', openai, anthropic, '@anthropic-ai/sdk', mlflow]
  files: ['**/dvc.yaml', '**/MLproject']
  hints: ['{,*/}{train,finetune}.py', '**/*.ipynb']
base_documents: [ml_problem_statement, dataset_datasheet, evaluation_plan, model_card, reproducibility_guide]
features:
  - id: training
    name: Training
    description: Trains or fine-tunes its own models
    detect:
      packages: [lightning, pytorch-lightning, peft, trl, deepspeed, wandb, optuna, xgboost, lightgbm]
      files: ['**/{train,finetune}.py']
    adds_documents: [data_split_policy, training_procedure, experiment_log, compute_budget]
  - id: labeling
    name: Labelling
    description: People label its data
    detect:
      packages: ['label-studio*', argilla]
    adds_documents: [labeling_guidelines]
  - id: serving
    name: Online Serving
    description: Answers requests from a server
    implies: [monitoring]
    detect:
      packages: [bentoml, torchserve, vllm, tritonclient, kserve, fastapi]
    adds_documents: [model_serving_spec, model_rollout_plan, api_contract]
  - id: monitoring
    name: Monitoring
    description: Has to stay accurate as its inputs change
    detect:
      packages: [evidently, whylogs, nannyml]
    adds_documents: [drift_monitoring_plan, retraining_policy]
  - id: feature_store
    name: Feature Store
    description: Shares computed inputs between training and serving
    detect:
      packages: [feast, hopsworks, tecton]
    adds_documents: [feature_definitions]
  - id: llm
    name: Language Model
    description: Prompts a generative model
    detect:
      packages: ['langchain*', '@langchain/*', 'llama-index*', litellm, vllm, ollama]
    adds_documents: [prompt_catalog, llm_guardrails_spec]
  - id: hosted_model
    name: Hosted Model
    description: Sends its inputs to a model provider
    implies: [llm]
    detect:
      packages: [openai, anthropic, '@anthropic-ai/sdk', google-genai, cohere, mistralai, '@ai-sdk/*']
    adds_documents: [model_provider_fallback, cost_model]
  - id: rag
    name: Retrieval
    description: Answers from documents that it looks up
    implies: [llm]
    detect:
      packages: [chromadb, 'pinecone*', qdrant-client, weaviate-client, pgvector, lancedb, 'llama-index*']
    adds_documents: [retrieval_design, index_refresh_spec]
  - id: agents
    name: Agents
    description: Lets a model take actions through tools
    implies: [llm]
    detect:
      packages: [langgraph, crewai, 'autogen*', openai-agents, smolagents, claude-agent-sdk]
    adds_documents: [tool_permission_spec, red_team_plan]
  - id: high_risk
    name: Decisions about People
    description: Affects someone's job, credit, health or rights
    implies: [monitoring]
    detect:
      packages: [fairlearn, aif360]
    adds_documents: [ai_risk_assessment, fairness_assessment, human_oversight_procedure, explanation_spec]
  - id: on_device_only
    name: On-Device Only
    description: Inputs never leave the user's device
    conflicts_with: [hosted_model, serving]
    adds_documents: [model_compression_plan]
