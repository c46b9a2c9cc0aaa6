version: 1
category: models
documents:
  - id: ml_problem_statement
    title: Problem Statement and Baseline
    priority: P0
    rationale: Months go into raising a score that changes no decision, on a task where a three-line rule would have done as well.
    prompt_snippet: Name the decision that the output drives, the cost of each kind of mistake and the simple baseline to beat.
    sections: [Decision supported, Inputs and output, Cost of errors, Baseline]
    aliases: [problem statement, problem framing, problem definition]

  - id: dataset_datasheet
    title: Dataset Datasheet
    priority: P0
    rationale: After launch it emerges that the data came from one hospital, or under a licence that forbids commercial use.
    prompt_snippet: Record where each dataset came from, when and under what terms, what was filtered out and who is missing from it.
    sections: [Origin and licence, Composition, Cleaning, Known gaps]
    aliases: [dataset card, data card, datasheet, dataset, training data]

  - id: evaluation_plan
    title: Evaluation Plan
    priority: P0
    rationale: The metric is picked after the results are in, and a gain smaller than the noise hides a loss on the cases that matter.
    prompt_snippet: Fix the metrics, slices, held-out set and pass marks before the run, and report each result with its uncertainty.
    sections: [Metrics, Test sets and slices, Pass marks, Uncertainty]
    aliases: [evaluation, evals, model evaluation]

  - id: model_card
    title: Model Card
    priority: P1
    rationale: Another team reuses the model on a language or population that it never saw, trusting a headline accuracy measured elsewhere.
    prompt_snippet: For the version in use, state what it is for, what it must not be used for, and how it scores on each group and condition tested.
    sections: [Model and version, Intended use, Results, Limitations]
    aliases: [system card]

  - id: reproducibility_guide
    title: Reproducibility Guide
    priority: P1
    rationale: The best result came from a notebook run out of order on data since overwritten, and nobody can make it again.
    prompt_snippet: Pin the code, data version, environment and seeds behind each reported result, with one command and the variation to expect.
    sections: [Environment, Data versions, Commands, Expected variation]
    aliases: [reproducibility, reproducing results, reproduction]

  - id: training_procedure
    title: Training Procedure
    priority: P1
    rationale: Preprocessing and the stopping rule live in someone's shell history, so the next model differs in ways that nobody chose.
    prompt_snippet: Write down preprocessing, settings, the search that chose them, how the checkpoint is picked and how an interrupted run resumes.
    sections: [Preprocessing, Settings, Choosing a checkpoint, Resuming]
    aliases: [training, model training, fine-tuning, training guide]

  - id: data_split_policy
    title: Data Split and Leakage Policy
    priority: P0
    rationale: The same customer, or tomorrow's information, sits on both sides of a random split, and the excellent score is gone in production.
    prompt_snippet: Split by the entity and time that production will face, remove near-duplicates across splits, and limit who may look at the test set.
    sections: [How data is split, Duplicates, Features from the future, Use of the test set]
    aliases: [data splits, train test split, data leakage]

  - id: experiment_log
    title: Experiment Log
    priority: P2
    rationale: Only successes are remembered, so failed ideas are paid for twice and the best of forty tries is reported as if it were the only one.
    prompt_snippet: Record each run's question, the one thing changed, the result and the conclusion, failures included.
    sections: [Where runs are tracked, Experiments, Abandoned ideas]
    aliases: [experiments, experiment tracking, ablations]

  - id: compute_budget
    title: Compute Budget
    priority: P2
    rationale: Exploratory sweeps use up the accelerator hours, and none are left for the final run or for repeating it after a bug.
    prompt_snippet: Estimate hours and memory from a small run, divide them among exploring, the final run and a rerun, and set when a run is stopped early.
    sections: [Hardware, Estimates, Allocation, Stopping rules]
    aliases: [compute requirements, GPU budget, training cost]

  - id: labeling_guidelines
    title: Labelling Guidelines
    priority: P0
    rationale: Each labeller settles the hard cases differently, and the model's ceiling becomes their rate of disagreement.
    prompt_snippet: Define each label with borderline examples, allow "cannot tell", and measure agreement on a shared sample.
    sections: [Labels, Borderline cases, Measuring agreement, Settling disputes]
    aliases: [annotation guidelines, labeling guidelines, labeling guide, annotation guide]

  - id: feature_definitions
    title: Feature Definitions
    priority: P1
    rationale: A feature is computed in SQL for training and again in the service, slightly differently, and the model degrades with no error anywhere.
    prompt_snippet: Give each feature one definition for training and serving, its value as of prediction time, its greatest age and its default.
    sections: [Features, Point-in-time joins, Freshness and defaults, Checking for skew]
    aliases: [feature store, feature engineering, feature catalogue]

  - id: model_serving_spec
    title: Model Serving Spec
    priority: P0
    rationale: One oversized input exhausts the accelerator's memory, and callers hang because nobody decided what to answer without the model.
    prompt_snippet: Set limits on input size and latency, the batching and warm-up, and the answer given when the model is slow or absent.
    sections: [Inputs and limits, Latency and batching, Loading and warm-up, Fallback]
    aliases: [model serving, inference server, model deployment, serving]

  - id: model_rollout_plan
    title: Model Promotion and Rollback Plan
    priority: P1
    rationale: A model that won offline shifts its scores under thresholds tuned for the old one, whose file has been overwritten.
    prompt_snippet: Version the model with its preprocessing and thresholds, compare it on live traffic first, and keep the last one ready to restore.
    sections: [Registry and versions, Shadow and canary, Approval, Rollback]
    aliases: [model rollout, model registry, model versioning]

  - id: drift_monitoring_plan
    title: Drift Monitoring Plan
    priority: P1
    rationale: The world changes and the model keeps answering with the same confidence, for the months that true outcomes take to arrive.
    prompt_snippet: Choose the input and output distributions to watch against a reference period, and say how late labels are joined back to predictions.
    sections: [Signals, Reference and thresholds, Delayed labels, Response]
    aliases: [drift monitoring, model monitoring, drift detection, data drift]

  - id: retraining_policy
    title: Retraining Policy
    priority: P2
    rationale: A scheduled job learns from a week of corrupt data, or from the model's own earlier choices, and promotes the result.
    prompt_snippet: Say what triggers retraining, which data it may use, and the comparison that a new model must win before replacing the old.
    sections: [Triggers, Data window, Feedback loops, Acceptance]
    aliases: [retraining]

  - id: prompt_catalog
    title: Prompt Catalogue
    priority: P1
    rationale: A sentence added to mend one complaint breaks three other cases, and nobody can say which wording produced last week's answer.
    prompt_snippet: List each prompt with its version, model, variables and expected output, and the test cases that an edit must pass.
    sections: [Prompts, Models and settings, Output formats, Changing a prompt]
    aliases: [prompt library, prompt templates, prompt management, system prompts]

  - id: model_provider_fallback
    title: Model Provider Dependency Plan
    priority: P1
    rationale: The provider retires the model, or moves an alias to a new one, and the product's behaviour changes with no deploy of yours.
    prompt_snippet: Pin model versions with their retirement dates, note what the provider keeps of your data, and test the fallback on the same evaluations.
    sections: [Models and retirement dates, Quotas, Data terms, Outages and fallback]
    aliases: [model providers, LLM providers, model fallback]

  - id: retrieval_design
    title: Retrieval Design
    priority: P0
    rationale: Wrong answers are blamed on the prompt when the right passage was never fetched, and search quotes documents that the asker may not open.
    prompt_snippet: Describe chunking, ranking and permission filters, measure recall apart from answer quality, and say what happens when nothing fits.
    sections: [Chunking, Search and ranking, Permissions, Citations, Measuring recall]
    aliases: [RAG, RAG architecture, RAG pipeline, retrieval]

  - id: index_refresh_spec
    title: Document Ingestion and Index Refresh Spec
    priority: P1
    rationale: A withdrawn policy is still quoted as current, and a change of embedding model leaves vectors that cannot be compared in one index.
    prompt_snippet: Say how soon edits and deletions reach the index, how unparsable files are reported, and how it is rebuilt while in use.
    sections: [Sources and parsing, Updates and deletions, Re-embedding]
    aliases: [document ingestion, ingestion pipeline, indexing pipeline]

  - id: fairness_assessment
    title: Fairness Assessment
    priority: P0
    rationale: Good overall accuracy hides double the false rejections for one group, learnt through a postcode although the protected attribute was removed.
    prompt_snippet: Compare error rates between the groups affected, with sample sizes, and justify the measure of fairness chosen and any gap accepted.
    sections: [Groups, Measure chosen, Results, Proxies, Mitigation]
    aliases: [bias audit, bias assessment, fairness, bias evaluation]

  - id: human_oversight_procedure
    title: Human Oversight Procedure
    priority: P1
    rationale: A reviewer with ten seconds and only a score to look at approves everything, so the human in the loop changes nothing.
    prompt_snippet: Say which cases go to a person, what they see, how an appeal works, and what rate of overrides would show that review is real.
    sections: [Cases reviewed, What the reviewer sees, Overrides and appeals, Stopping the system]
    aliases: [human oversight, human in the loop, human review]

  - id: model_compression_plan
    title: On-Device Model Plan
    priority: P1
    rationale: Accuracy was measured before quantisation, and speed on a cool flagship phone, so neither holds on what users own.
    prompt_snippet: Set limits on size, memory and latency for the weakest device, and evaluate the converted model there under sustained use.
    sections: [Target devices, Conversion and quantisation, Accuracy after conversion, Delivering new models]
    aliases: [quantisation, model compression, on-device inference]
